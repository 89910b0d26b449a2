package org.deskmates.orientation.pupils;

import java.util.List;
import org.deskmates.events.Matching;
import org.deskmates.events.Warning;
import org.deskmates.model.PlanRequest;
import org.deskmates.model.Relation;
import org.deskmates.score.Classroom;

/** Warns of what the teacher asked for, short of a rule, and did not get in full. The words name no pupil. */
public final class Shortfalls {
    private Shortfalls() {}

    public static List<String> of(Classroom classroom, Matching matching, int[] seatOf) {
        return Warning.sentences(codes(classroom, matching, seatOf));
    }

    public static List<Warning> codes(Classroom classroom, Matching matching, int[] seatOf) {
        long parted = matching.bound().stream()
                .map(couple -> couple.stream().mapToInt(classroom::numberOf).toArray())
                .filter(two -> classroom.floorPlan().relation(seatOf[two[0]], seatOf[two[1]]) != Relation.BESIDE)
                .count();
        PlanRequest request = classroom.request();
        return parted == 0
                ? List.of()
                : List.of(Warning.partedPairs(
                        parted,
                        matching.bound().size(),
                        request.approach().pairing(),
                        !request.rules().isEmpty()));
    }
}
