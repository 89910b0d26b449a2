package org.deskmates.survey.charts.steps;

import org.deskmates.model.Seat;

/** A pupil who is locked, or sits elsewhere than a plan says. */
public record Edit(String pupil, Seat seat, boolean locked) {}
