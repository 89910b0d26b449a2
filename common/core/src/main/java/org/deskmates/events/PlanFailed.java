package org.deskmates.events;

import org.deskmates.model.Problem;
import org.jspecify.annotations.Nullable;

/** A record on {@code topic} could not be read or solved. The plan is unknown where the record did not name one. */
public record PlanFailed(@Nullable String planId, String topic, int partition, long offset, Problem problem) {}
