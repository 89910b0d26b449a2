package org.deskmates.events;

import org.deskmates.model.PlanRequest;

/** Phases 2 and 3 have ended. */
public record StringsPlaced(String planId, long revision, PlanRequest request, Matching matching, Placement placement)
        implements PlanEvent {}
