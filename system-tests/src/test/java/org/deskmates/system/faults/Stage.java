package org.deskmates.system.faults;

import org.deskmates.launcher.stack.Service;

/** A stretch of the pipeline, and the service that holds plans up in it when it is paused. */
enum Stage {
    MATCHING("seating.surveys", "seating.couples", Service.MATCHING),
    PLACEMENT("seating.couples", "seating.strings", Service.PLACEMENT),
    ORIENTATION("seating.strings", "seating.results", Service.ORIENTATION),
    WHOLE("seating.surveys", "seating.results", Service.ORIENTATION);

    final String input;
    final String output;
    final Service service;

    Stage(String input, String output, Service service) {
        this.input = input;
        this.output = output;
        this.service = service;
    }

    /** A phase's own stretch. Every plan in flight depends on survey-service, Kafka and PostgreSQL. */
    static Stage of(String process) {
        return switch (process) {
            case "matching-service" -> MATCHING;
            case "placement-service" -> PLACEMENT;
            case "orientation-service" -> ORIENTATION;
            default -> WHOLE;
        };
    }
}
