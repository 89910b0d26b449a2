package org.deskmates.orientation.pupils;

import java.util.ArrayList;
import java.util.List;
import org.deskmates.events.Matching;
import org.deskmates.model.Relation;
import org.deskmates.score.Classroom;

/** Warns of what the teacher asked for, short of a rule, and did not get in full. The words name no pupil. */
public final class Shortfalls {
    private Shortfalls() {}

    public static List<String> of(Classroom classroom, Matching matching, int[] seatOf) {
        List<String> warnings = new ArrayList<>();
        long parted = matching.bound().stream()
                .map(couple -> couple.stream().mapToInt(classroom::numberOf).toArray())
                .filter(two -> classroom.floorPlan().relation(seatOf[two[0]], seatOf[two[1]]) != Relation.BESIDE)
                .count();
        if (parted > 0) {
            warnings.add((classroom.request().rules().isEmpty() ? "The room rules" : "The rules or the room rule")
                    + " out the full pairing \""
                    + classroom.request().approach().pairing() + "\": " + parted
                    + " of its " + matching.bound().size() + " couples could not be seated together.");
        }
        return warnings;
    }
}
