package org.deskmates.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Layout;
import org.deskmates.model.Relation;
import org.deskmates.model.Room;
import org.deskmates.model.Seat;
import org.deskmates.score.Classroom;

/** Who sat beside whom in an earlier layout, among the pupils who are still in the class. */
final class Partners {
    private Partners() {}

    /** Each pair once, in the layout's reading order. */
    static List<int[]> in(Layout layout, Classroom classroom) {
        Map<Seat, Integer> sitting = new TreeMap<>();
        layout.seats().stream()
                .filter(place -> classroom.has(place.pupil()))
                .forEach(place -> sitting.put(place.seat(), classroom.numberOf(place.pupil())));
        Room known = layout.room();
        FloorPlan floor = known == null ? null : new FloorPlan(known);
        Room room = known == null ? classroom.request().room() : known;
        List<int[]> pairs = new ArrayList<>();
        sitting.forEach((seat, pupil) -> {
            Seat next = nextTo(seat, room);
            Integer partner = sitting.get(next);
            if (partner != null && (floor == null || areBeside(floor, seat, next))) {
                pairs.add(new int[] {pupil, partner});
            }
        });
        return pairs;
    }

    /** As many of the pairs as share no pupil, then everyone else alone: what any room with desks for two can keep. */
    static List<int[]> asCouples(Layout layout, Classroom classroom) {
        BitSet taken = new BitSet();
        List<int[]> groups = new ArrayList<>();
        for (int[] pair : in(layout, classroom)) {
            if (!taken.get(pair[0]) && !taken.get(pair[1])) {
                groups.add(pair);
                taken.or(Wish.setOf(pair));
            }
        }
        IntStream.range(0, classroom.size())
                .filter(pupil -> !taken.get(pupil))
                .forEach(pupil -> groups.add(new int[] {pupil}));
        return groups;
    }

    /** A seat that the room lacks is taken to have faced the front. */
    private static Seat nextTo(Seat seat, Room room) {
        boolean sideways = room.markAt(seat.row(), seat.column()) == '|';
        return sideways ? new Seat(seat.row() + 1, seat.column()) : new Seat(seat.row(), seat.column() + 1);
    }

    private static boolean areBeside(FloorPlan floor, Seat one, Seat other) {
        int first = floor.numberOf(one);
        int second = floor.numberOf(other);
        return first >= 0 && second >= 0 && floor.relation(first, second) == Relation.BESIDE;
    }
}
