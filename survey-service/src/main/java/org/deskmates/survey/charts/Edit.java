package org.deskmates.survey.charts;

import org.deskmates.model.Seat;

/** A pupil who is locked, or sits elsewhere than a plan says. */
record Edit(String pupil, Seat seat, boolean locked) {}
