package org.deskmates.events;

import org.deskmates.model.PlanRequest;

/** A class's answers are in and it is to be seated. */
public record SurveyClosed(String planId, long revision, PlanRequest request) implements PlanEvent {}
