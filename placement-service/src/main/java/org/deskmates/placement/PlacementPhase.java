package org.deskmates.placement;

import org.deskmates.events.Matching;
import org.deskmates.events.Placement;
import org.deskmates.model.Method;
import org.deskmates.model.PlanRequest;
import org.deskmates.placement.groups.GroupPlacement;
import org.deskmates.placement.string.ClassicPlacement;
import org.deskmates.score.Classroom;

/** Phases 2 and 3: which desk each couple or group takes. */
public final class PlacementPhase {
    private PlacementPhase() {}

    public static Placement place(PlanRequest request, Matching matching) {
        Classroom classroom = new Classroom(request);
        return request.approach().method() == Method.BEST
                ? GroupPlacement.place(classroom, matching)
                : ClassicPlacement.place(classroom, matching);
    }
}
