package org.deskmates.placement.groups;

import java.util.Arrays;
import java.util.List;
import org.deskmates.events.Matching;
import org.deskmates.events.Placement;
import org.deskmates.placement.string.ClassicPlacement;
import org.deskmates.placement.string.CoupleWeights;
import org.deskmates.placement.string.NearestNeighbour;
import org.deskmates.placement.string.Strings;
import org.deskmates.score.Classroom;
import org.deskmates.search.Search;

/** Lays the string of groups through the room, then improves where they sit in two dimensions. */
public final class GroupPlacement {
    private GroupPlacement() {}

    public static Placement place(Classroom classroom, Matching matching) {
        Search search = Search.inRoom(classroom, matching.bound());
        if (classroom.suitsClassic()) {
            Placement classic = ClassicPlacement.place(classroom, matching);
            return new Placement(
                    classic.candidates(),
                    search.moveGroups(classic.candidates().get(0)),
                    classic.stringScore(),
                    classic.orientationScore(),
                    null,
                    classic.warnings());
        }
        Strings strings = NearestNeighbour.strings(CoupleWeights.of(classroom, matching.groups()));
        List<List<String>> string =
                Arrays.stream(strings.first()).mapToObj(matching.groups()::get).toList();
        return new Placement(List.of(), search.moveGroups(search.lay(string)), strings.score(), 0, null, List.of());
    }
}
