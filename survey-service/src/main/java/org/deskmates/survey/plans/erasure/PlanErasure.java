package org.deskmates.survey.plans.erasure;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.events.RevisionsWithdrawn;
import org.deskmates.model.LayoutKey;
import org.deskmates.model.Room;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.plans.erasure.PlannedPupils.Mention;
import org.deskmates.survey.plans.layouts.CurrentLayouts;
import org.deskmates.survey.plans.layouts.LayoutRepository;
import org.deskmates.survey.plans.layouts.LayoutRepository.Current;
import org.deskmates.survey.plans.layouts.Vacancies;
import org.deskmates.survey.plans.lessons.LessonRecords;
import org.deskmates.survey.plans.lessons.StaleLessons;
import org.deskmates.survey.plans.outbox.UnsentSurveys;
import org.jspecify.annotations.Nullable;

/** Erases plans, layouts and dead letters within the caller's transaction. No class stands for the whole school. */
@Singleton
public class PlanErasure {
    private final PlanErasureRepository rows;
    private final PlannedPupils pupils;
    private final PlanRepository plans;
    private final LayoutRepository layouts;
    private final CurrentLayouts currentLayouts;
    private final Retraction retraction;
    private final EmptySeats emptySeats;
    private final DeadLetterErasure deadLetters;
    private final Vacancies vacancies;
    private final LessonRecords lessons;
    private final StaleLessons stale;
    private final UnsentSurveys unsent;

    PlanErasure(
            PlanErasureRepository rows,
            PlannedPupils pupils,
            PlanRepository plans,
            LayoutRepository layouts,
            CurrentLayouts currentLayouts,
            Retraction retraction,
            EmptySeats emptySeats,
            DeadLetterErasure deadLetters,
            Vacancies vacancies,
            LessonRecords lessons,
            StaleLessons stale,
            UnsentSurveys unsent) {
        this.rows = rows;
        this.pupils = pupils;
        this.plans = plans;
        this.layouts = layouts;
        this.currentLayouts = currentLayouts;
        this.retraction = retraction;
        this.emptySeats = emptySeats;
        this.deadLetters = deadLetters;
        this.vacancies = vacancies;
        this.lessons = lessons;
        this.stale = stale;
        this.unsent = unsent;
    }

    /**
     * Replaces each layout that the pupil had a part in by one without them. Returns whether anything was held.
     *
     * @param names what the pupil is called outside the plans
     */
    public boolean erasePupil(String school, @Nullable String classId, String pupil, List<Mention> names) {
        vacancies.forget(school, classId, pupil);
        Set<String> words = words(names, pupils.named(school, classId, pupil, ""));
        words.add(pupil);
        boolean wasQuoted = deadLetters.quoting(school, classId, words);
        List<Current> current = layouts.lock(school, classId);
        lessons.erasePupil(school, classId, pupil);
        Set<LayoutKey> touched = rewritePlans(school, classId, new WithoutPupil(pupil));
        currentLayouts.seating(pupil, current).forEach(layout -> touched.add(layout.key()));
        retract(current, touched.stream().map(LayoutKey::toString).collect(Collectors.toSet()), pupil);
        return wasQuoted || !touched.isEmpty();
    }

    /** Tombstones the layouts. Returns whether anything was held. */
    public boolean eraseClass(String school, @Nullable String classId, List<Mention> names) {
        vacancies.forget(school, classId, null);
        boolean hadLetters = deadLetters.all(school, classId, words(names, pupils.named(school, classId, null, "")));
        List<Current> current = layouts.lock(school, classId);
        boolean hadPlans = rows.deletePlans(school, classId);
        lessons.eraseClass(school, classId);
        stale.forget(school, classId);
        takeBack(current);
        return hadLetters || hadPlans || current.stream().anyMatch(layout -> layout.revision() != 0);
    }

    /** Deletes a chart's plans, and tombstones each layout that is one of them, or is about to be. */
    public void eraseChart(String school, String classId, String chart) {
        List<Current> current = layouts.lock(school, classId);
        List<PlanErasureRepository.Deleted> gone = rows.deletePlansOfChart(school, classId, chart);
        takeBack(current.stream()
                .filter(layout -> gone.stream()
                        .anyMatch(plan -> plan.id().equals(layout.plan())
                                || (plan.running()
                                        && !plan.draft()
                                        && plan.key().equals(layout.key()))))
                .toList());
        gone.stream().filter(PlanErasureRepository.Deleted::running).forEach(plan -> unsent.drop(plan.id()));
    }

    /** Tombstones what charts published in a saved room that is no more. Others may use its id for a room of their own. */
    public void eraseLayoutsIn(String school, String room) {
        if (!room.equals(Room.DEFAULT_ID)) {
            List<Current> current = layouts.lock(school, null);
            Set<String> ofCharts = rows.publishedByChartsIn(school, room);
            takeBack(current.stream()
                    .filter(layout -> layout.plan() != null && ofCharts.contains(layout.plan()))
                    .toList());
        }
    }

    public void forgetDeadLetters(Instant before) {
        deadLetters.forget(before);
    }

    private void takeBack(List<Current> current) {
        List<String> keys = current.stream().map(Current::key).toList();
        retraction.forgetUnsent(keys);
        for (String key : keys) {
            rows.runningPlans(key).forEach(id -> plans.fail(id, RevisionsWithdrawn.PROBLEM));
            retraction.withdraw(key);
            retraction.tombstone(key);
        }
    }

    private static Set<String> words(List<Mention> some, List<Mention> more) {
        return Stream.concat(some.stream(), more.stream())
                .flatMap(one -> Stream.of(one.pupil(), Objects.requireNonNullElse(one.name(), "")))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Returns the keys of the plans that held the pupil. */
    private Set<LayoutKey> rewritePlans(String school, @Nullable String classId, WithoutPupil without) {
        Set<LayoutKey> touched = new HashSet<>();
        List<String> ids = pupils.plansMentioning(school, classId, without.pupil());
        rows.lockPlans(ids);
        for (String id : ids) {
            Optional<Plan> found = plans.find(id).filter(plan -> without.changes(plan.request()));
            found.ifPresent(plan -> {
                touched.add(plan.request().key());
                without.of(plan).ifPresentOrElse(rows::rewrite, () -> rows.deletePlan(id));
            });
        }
        return touched;
    }

    private void retract(List<Current> current, Set<String> touched, String pupil) {
        retraction.forgetUnsent(touched);
        for (Current layout : current) {
            if (touched.contains(layout.key())) {
                emptySeats.replace(layout, Set.of(pupil));
            } else {
                // A district system's earlier revisions are not kept here, and may have had the pupil.
                retraction.withdrawAllButTheCurrent(layout.key());
            }
        }
    }
}
