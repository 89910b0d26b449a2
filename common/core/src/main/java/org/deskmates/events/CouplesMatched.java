package org.deskmates.events;

import org.deskmates.model.PlanRequest;

/** Phase 1 has ended. */
public record CouplesMatched(String planId, long revision, PlanRequest request, Matching matching)
        implements PlanEvent {}
