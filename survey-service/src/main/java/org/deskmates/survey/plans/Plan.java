package org.deskmates.survey.plans;

import java.time.Instant;
import java.util.Map;
import org.deskmates.events.Seating;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A request that was accepted, and what has come of it.
 *
 * @param revision of a draft, the one that the next published plan had been due
 * @param names by pupil id, for the pupils who were given one
 * @param answersExpired whether the request has lost its choices and rules to the retention time
 */
public record Plan(
        String id,
        long revision,
        PlanStatus status,
        PlanRequest request,
        Map<String, String> names,
        @Nullable Seating seating,
        @Nullable Problem problem,
        boolean answersExpired,
        Instant createdAt) {

    public boolean isDraft() {
        return request.publication().draft();
    }

    /** Leaves out the names, so that a stray log line cannot tell them. */
    @Override
    public String toString() {
        return "Plan[" + id + "]";
    }
}
