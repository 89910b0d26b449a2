package org.deskmates.survey.pipeline;

import org.deskmates.kafka.Arrival;

/** A record, and what it was found to say. */
record Read<E>(Arrival arrival, E event) {}
