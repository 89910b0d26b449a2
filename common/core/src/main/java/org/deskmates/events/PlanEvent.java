package org.deskmates.events;

import org.deskmates.model.PlanRequest;

/** An event on one of the three inner topics. Each carries the whole request, so the phases keep no state. */
public sealed interface PlanEvent permits SurveyClosed, CouplesMatched, StringsPlaced {
    String planId();

    /** Rises per school, class and room. */
    long revision();

    PlanRequest request();
}
