package org.deskmates.matching.groups;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deskmates.events.Matching;
import org.deskmates.score.Classroom;
import org.deskmates.search.Search;

/** Forms the groups that share a desk, starting from the couples. Where each group sits is left to the next phase. */
public final class DeskGroups {
    private DeskGroups() {}

    public static List<List<String>> form(Classroom classroom, Matching matching) {
        if (classroom.suitsClassic()) {
            return matching.couples();
        }
        Search search = Search.withinDesks(classroom, matching.bound());
        int[] seatOf = search.regroup(search.lay(matching.couples()));
        return List.copyOf(IntStream.range(0, classroom.size())
                .boxed()
                .sorted(Comparator.comparingInt(pupil -> seatOf[pupil]))
                .collect(Collectors.groupingBy(
                        pupil -> classroom.floorPlan().deskOf(seatOf[pupil]),
                        TreeMap::new,
                        Collectors.mapping(classroom::idOf, Collectors.toUnmodifiableList())))
                .values());
    }
}
