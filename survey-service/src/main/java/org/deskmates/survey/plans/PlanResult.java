package org.deskmates.survey.plans;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.deskmates.events.Phases;
import org.deskmates.events.Seating;
import org.deskmates.model.Layout;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Problem;
import org.deskmates.model.Quality;
import org.deskmates.model.Room;
import org.jspecify.annotations.Nullable;

/** A plan as REST shows it. A draft has no revision, and a plan whose answers have expired no explanation. */
public record PlanResult(
        String id,
        PlanStatus status,
        @Nullable Long revision,
        boolean draft,
        String school,
        @JsonProperty("class") String classId,
        Room room,
        @Nullable Layout layout,
        @Nullable Quality quality,
        @Nullable Phases phases,
        List<String> warnings,
        @Nullable Explanation explanation,
        @Nullable Problem problem) {

    public static PlanResult of(Plan plan) {
        PlanRequest request = plan.request();
        Seating seating = plan.seating();
        return new PlanResult(
                plan.id(),
                plan.status(),
                plan.isDraft() ? null : plan.revision(),
                plan.isDraft(),
                request.school(),
                request.classId(),
                request.room(),
                seating == null ? null : seating.layout(),
                seating == null ? null : seating.quality(),
                seating == null ? null : seating.phases(),
                seating == null ? List.of() : seating.warnings(),
                seating == null || plan.answersExpired() ? null : Explanation.of(request, seating.layout()),
                plan.problem());
    }
}
