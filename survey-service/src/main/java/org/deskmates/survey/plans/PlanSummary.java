package org.deskmates.survey.plans;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A plan in a list. A draft has no revision. */
public record PlanSummary(
        @JsonIgnore long position,
        String id,
        String room,
        PlanStatus status,
        @Nullable Long revision,
        boolean draft,
        Instant createdAt) {}
