package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.deskmates.events.LayoutPublished;
import org.deskmates.events.Seating;
import org.deskmates.json.Json;
import org.deskmates.model.Layout;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Rule;
import org.deskmates.model.Seat;
import org.deskmates.survey.access.AuditLog;
import org.deskmates.survey.access.Caller;
import org.deskmates.survey.pipeline.CurrentLayouts;
import org.deskmates.survey.pipeline.LayoutRepository;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.rest.Problems;
import org.jspecify.annotations.Nullable;

/** Gathers what is held on one pupil. */
@Singleton
public class PupilFiles {
    private final PupilRecords pupils;
    private final PlanRepository plans;
    private final LayoutRepository layouts;
    private final CurrentLayouts currentLayouts;
    private final AuditLog audit;

    PupilFiles(
            PupilRecords pupils,
            PlanRepository plans,
            LayoutRepository layouts,
            CurrentLayouts currentLayouts,
            AuditLog audit) {
        this.pupils = pupils;
        this.plans = plans;
        this.layouts = layouts;
        this.currentLayouts = currentLayouts;
        this.audit = audit;
    }

    public PupilFile export(Caller caller, String school, String pupil) {
        return export(caller, school, null, pupil);
    }

    /** What one class holds on the pupil or, without one, the whole school. */
    public PupilFile export(Caller caller, String school, @Nullable String classId, String pupil) {
        PupilFile file = new PupilFile(
                school,
                pupil,
                pupils.classesOf(school, classId, pupil),
                pupils.plansMentioning(school, classId, pupil).stream()
                        .flatMap(id -> plans.find(id).flatMap(plan -> inPlan(plan, pupil)).stream())
                        .toList(),
                currentLayouts.seating(pupil, layouts.of(school, classId)).stream()
                        .flatMap(layout -> inLayout(layout, pupil).stream())
                        .toList());
        if (file.classes().isEmpty()
                && file.plans().isEmpty()
                && file.currentLayouts().isEmpty()) {
            throw Problems.nothingHeld("pupil");
        }
        audit.record(caller, AuditLog.Action.EXPORT_PUPIL, school, classId);
        return file;
    }

    private static Optional<PupilFile.InPlan> inPlan(Plan plan, String id) {
        PlanRequest request = plan.request();
        Seating seating = plan.seating();
        return request.pupils().stream()
                .filter(pupil -> pupil.id().equals(id))
                .findAny()
                .map(pupil -> new PupilFile.InPlan(
                        plan.id(),
                        request.classId(),
                        request.room().id(),
                        plan.createdAt(),
                        plan.names().get(id),
                        pupil.group(),
                        seating == null
                                ? null
                                : seat(seating.layout().seats(), id).orElse(null),
                        request.choices().stream()
                                .filter(choice -> choice.from().equals(id))
                                .map(choice -> new PupilFile.OwnChoice(
                                        choice.to(), choice.question().toString(), choice.points()))
                                .toList(),
                        request.rules().stream()
                                .filter(rule -> rule.pupils().contains(id))
                                .map(PupilFiles::own)
                                .toList()));
    }

    /** The rule's own JSON, read back without its pupils. */
    private static PupilFile.OwnRule own(Rule rule) {
        return Json.read(Json.bytes(rule), PupilFile.OwnRule.class);
    }

    private static Optional<PupilFile.InLayout> inLayout(LayoutPublished layout, String pupil) {
        return seat(layout.seats(), pupil)
                .map(seat -> new PupilFile.InLayout(
                        layout.classId(),
                        layout.room().id(),
                        layout.revision(),
                        layout.validFrom(),
                        layout.validUntil(),
                        seat));
    }

    private static Optional<Seat> seat(List<Layout.Place> places, String pupil) {
        return places.stream()
                .filter(place -> pupil.equals(place.pupil()))
                .findAny()
                .map(Layout.Place::seat);
    }
}
