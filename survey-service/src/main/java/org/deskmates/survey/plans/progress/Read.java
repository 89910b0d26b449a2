package org.deskmates.survey.plans.progress;

import org.deskmates.kafka.Arrival;

/** A record, and what it was found to say. */
public record Read<E>(Arrival arrival, E event) {}
