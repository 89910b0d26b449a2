package org.deskmates.matching;

import org.deskmates.events.Matching;
import org.deskmates.matching.couples.Couples;
import org.deskmates.model.PlanRequest;
import org.deskmates.score.Classroom;

/** Phase 1: who shares a desk. */
public final class MatchingPhase {
    private MatchingPhase() {}

    public static Matching match(PlanRequest request) {
        return Couples.form(new Classroom(request));
    }
}
