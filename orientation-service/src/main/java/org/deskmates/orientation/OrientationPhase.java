package org.deskmates.orientation;

import java.util.ArrayList;
import java.util.List;
import org.deskmates.events.Matching;
import org.deskmates.events.Phases;
import org.deskmates.events.Placement;
import org.deskmates.events.Seating;
import org.deskmates.events.Warning;
import org.deskmates.model.PlanRequest;
import org.deskmates.orientation.pupils.Shortfalls;
import org.deskmates.orientation.rows.ClassicOrientation;
import org.deskmates.orientation.rows.RowOrientation;
import org.deskmates.orientation.rows.Turned;
import org.deskmates.score.Assessment;
import org.deskmates.score.Classroom;
import org.deskmates.search.Search;

/** Phase 4: who takes which seat. */
public final class OrientationPhase {
    private OrientationPhase() {}

    public static Seating orient(PlanRequest request, Matching matching, Placement placement) {
        Classroom classroom = new Classroom(request);
        int[] start = placement.start();
        Turned turned = start == null
                ? ClassicOrientation.choose(classroom, placement.candidates())
                : search(classroom, matching, placement, start);
        int[] seatOf = turned.seatOf();
        Assessment assessment = new Assessment(classroom, seatOf);
        if (!assessment.brokenRules().isEmpty()) {
            throw new IllegalStateException("The search returned a layout that breaks a rule");
        }
        Phases phases = new Phases(
                matching.couples(),
                matching.coupleAffinity(),
                placement.stringScore(),
                placement.orientationScore(),
                turned.aisleScore(),
                placement.stringProven());
        List<String> warnings = new ArrayList<>(matching.warnings());
        warnings.addAll(placement.warnings());
        warnings.addAll(Shortfalls.of(classroom, matching, seatOf));
        List<Warning> codes = new ArrayList<>(matching.warningCodes());
        if (Boolean.FALSE.equals(placement.stringProven())) {
            codes.add(Warning.unprovenString());
        }
        codes.addAll(Shortfalls.codes(classroom, matching, seatOf));
        return new Seating(
                classroom.layout(seatOf), assessment.quality(), phases, List.copyOf(warnings), List.copyOf(codes));
    }

    /** The search sees the pupils in the order of their ids, and ends no worse than the thesis's layout where there is one. */
    private static Turned search(Classroom classroom, Matching matching, Placement placement, int[] start) {
        Classroom sorted = classroom.inIdOrder();
        Turned last = new RowOrientation(sorted).turn(sorted.seatOf(classroom, start));
        List<int[]> starts = new ArrayList<>(List.of(last.seatOf()));
        if (!placement.candidates().isEmpty()) {
            last = ClassicOrientation.choose(classroom, placement.candidates());
            starts.add(sorted.seatOf(classroom, last.seatOf()));
        }
        int[] found = Search.inRoom(sorted, matching.bound()).movePupils(starts);
        return new Turned(classroom.seatOf(sorted, found), last.aisleScore());
    }
}
