package org.deskmates.survey.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deskmates.model.Approach;
import org.deskmates.model.Choice;
import org.deskmates.model.Goal;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Publication;
import org.deskmates.model.Pupil;
import org.deskmates.model.WireName;
import org.deskmates.survey.charts.settings.ChartSettings;
import org.deskmates.survey.charts.steps.Arrangement;
import org.deskmates.survey.charts.steps.Seated;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanStatus;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;

/**
 * A class's chart as it stands.
 *
 * @param shown the seats, once a plan has given any
 * @param attempt a newer plan that is still running or has failed
 */
public record ClassChart(
        StoredClass stored,
        List<Choice> choices,
        long version,
        ChartSettings settings,
        Optional<Shown> shown,
        Optional<Attempt> attempt) {

    /** The status is the one that was read with the seats; the plan itself may have come further since. */
    public record Attempt(Plan plan, PlanStatus status) {}

    /**
     * One step's seats, and the plan that they started from.
     *
     * @param answersChanged whether the plan has lost choices with their answer, and so cannot be compared with today's
     */
    public record Shown(long step, Seated basis, Arrangement arrangement, boolean answersChanged) {}

    /** What may have changed since the seats were planned. */
    public enum Outdated {
        PUPILS,
        ANSWERS,
        ROOM,
        AIM;

        @Override
        public String toString() {
            return WireName.of(this);
        }
    }

    public boolean isBusy() {
        return attempt.filter(newer -> !newer.status().hasEnded()).isPresent();
    }

    /** Unlike a draft, a publication cannot be given up. */
    boolean isPublishing() {
        return isBusy() && attempt.filter(newer -> !newer.plan().isDraft()).isPresent();
    }

    /** The seats, where they may be changed now. */
    public Shown editable() {
        if (isBusy()) {
            throw Refusal.CHART_BUSY.exception();
        }
        return shown.orElseThrow(Refusal.NO_CHART::exception);
    }

    public List<String> unseated(Arrangement arrangement) {
        return stored.pupils().stream()
                .map(StoredPupil::id)
                .filter(id -> !arrangement.seats().containsKey(id))
                .toList();
    }

    public List<Outdated> outdated() {
        List<Outdated> reasons = new ArrayList<>();
        shown.ifPresent(seats -> {
            Plan plan = seats.basis().plan();
            Set<String> then = plan.request().pupils().stream().map(Pupil::id).collect(Collectors.toSet());
            Set<String> now = stored.names().keySet();
            if (!now.containsAll(then) || !unseated(seats.arrangement()).isEmpty()) {
                reasons.add(Outdated.PUPILS);
            }
            if (seats.answersChanged()
                    || !Set.copyOf(among(plan.request().choices(), now)).equals(Set.copyOf(choices))) {
                reasons.add(Outdated.ANSWERS);
            }
            // A preset grows and shrinks with its class, which is no news beside the pupils.
            boolean resized = reasons.contains(Outdated.PUPILS)
                    && stored.roomChoice().preset() != null
                    && seats.arrangement().isIn(stored.room());
            if (!resized && !plan.request().room().equals(stored.room())) {
                reasons.add(Outdated.ROOM);
            }
            if (plan.request().goal().aim() != settings.aim()) {
                reasons.add(Outdated.AIM);
            }
        });
        return reasons;
    }

    /** Judges seats by today's answers, aim and rules. Pupils without a seat are passed over. */
    public Verdict judge(Arrangement arrangement) {
        Set<String> seated = arrangement.seats().keySet();
        PlanRequest request = new PlanRequest(
                stored.school(),
                stored.id(),
                arrangement.room(),
                stored.unnamed().stream()
                        .filter(pupil -> seated.contains(pupil.id()))
                        .toList(),
                among(choices, seated),
                List.of(),
                Goal.of(settings.aim()),
                Approach.DEFAULT,
                Publication.DRAFT);
        return Verdict.of(request, arrangement.layout(), settings.rules());
    }

    static List<Choice> among(List<Choice> choices, Set<String> pupils) {
        return choices.stream()
                .filter(choice -> pupils.contains(choice.from()) && pupils.contains(choice.to()))
                .toList();
    }
}
