package org.deskmates.placement;

import org.deskmates.events.Matching;
import org.deskmates.events.Placement;
import org.deskmates.model.PlanRequest;
import org.deskmates.placement.string.ClassicPlacement;
import org.deskmates.score.Classroom;

/** Phases 2 and 3: which desk each couple takes. */
public final class PlacementPhase {
    private PlacementPhase() {}

    public static Placement place(PlanRequest request, Matching matching) {
        return ClassicPlacement.place(new Classroom(request), matching);
    }
}
