package org.deskmates.orientation;

import java.util.List;
import java.util.stream.Stream;
import org.deskmates.events.Matching;
import org.deskmates.events.Phases;
import org.deskmates.events.Placement;
import org.deskmates.events.Seating;
import org.deskmates.model.PlanRequest;
import org.deskmates.orientation.rows.ClassicOrientation;
import org.deskmates.orientation.rows.Turned;
import org.deskmates.score.Assessment;
import org.deskmates.score.Classroom;

/** Phase 4: who takes which seat. */
public final class OrientationPhase {
    private OrientationPhase() {}

    public static Seating orient(PlanRequest request, Matching matching, Placement placement) {
        Classroom classroom = new Classroom(request);
        Turned turned = ClassicOrientation.choose(classroom, placement.candidates());
        Phases phases = new Phases(
                matching.couples(),
                matching.coupleAffinity(),
                placement.stringScore(),
                placement.orientationScore(),
                turned.aisleScore(),
                placement.stringProven());
        List<String> warnings = Stream.concat(matching.warnings().stream(), placement.warnings().stream())
                .toList();
        return new Seating(
                classroom.layout(turned.seatOf()),
                new Assessment(classroom, turned.seatOf()).quality(),
                phases,
                warnings);
    }
}
