package org.deskmates.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deskmates.model.Desk;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Relation;
import org.deskmates.model.Seat;

/** A floor plan as tables. A <i>line</i> is a longest run of seats in which each is beside the next. */
final class SeatMap {
    static final int BESIDE = Relation.BESIDE.closeness();
    static final int AT_ONE_DESK = Relation.TABLE.closeness();
    static final int NEAR = 1;

    final FloorPlan floorPlan;
    final boolean withinDesks;
    final int size;
    final byte[][] closeness;
    final int[][] neighbours;
    final int[][] lines;

    /** For each seat, those along which pupils move together: its line or, among single desks, its column. */
    final int[][] runOf;

    final int[] placeInRun;
    final int[][] desks;
    final int[] deskOf;
    /** For each desk the one of its size in front of it [0] and behind it [1], or -1. */
    final int[][] nextDesk;

    private final Map<Spacing, BitSet[]> barred = new HashMap<>();

    /** With {@code withinDesks}, seats at different desks do not count as neighbours. */
    SeatMap(FloorPlan floorPlan, boolean withinDesks) {
        this.floorPlan = floorPlan;
        this.withinDesks = withinDesks;
        size = floorPlan.size();
        deskOf = IntStream.range(0, size).map(floorPlan::deskOf).toArray();
        closeness = new byte[size][size];
        neighbours = new int[size][];
        int[] found = new int[size];
        for (int seat = 0; seat < size; seat++) {
            int count = 0;
            for (int other = 0; other < size; other++) {
                if (!withinDesks || deskOf[seat] == deskOf[other]) {
                    closeness[seat][other] = (byte) floorPlan.closeness(seat, other);
                    found[count] = other;
                    count += closeness[seat][other] > 0 ? 1 : 0;
                }
            }
            neighbours[seat] = Arrays.copyOf(found, count);
        }
        lines = trace(BESIDE);
        List<Desk> all = floorPlan.desks();
        desks = all.stream()
                .map(desk -> desk.seats().stream().mapToInt(floorPlan::numberOf).toArray())
                .toArray(int[][]::new);
        runOf = new int[size][];
        placeInRun = new int[size];
        for (int[] run : hasOnlySingleDesks() ? trace(Relation.BEHIND.closeness()) : lines) {
            for (int place = 0; place < run.length; place++) {
                runOf[run[place]] = run;
                placeInRun[run[place]] = place;
            }
        }
        nextDesk = new int[2][desks.length];
        for (int desk = 0; desk < desks.length; desk++) {
            nextDesk[0][desk] = deskAt(desk, desks[desk][0], -1);
            nextDesk[1][desk] = deskAt(desk, desks[desk][desks[desk].length - 1], 1);
        }
    }

    boolean hasOnlySingleDesks() {
        return desks.length == size;
    }

    /** The longest runs of seats in which each has this closeness to the next. */
    private int[][] trace(int link) {
        List<int[]> traced = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < size; first = seen.nextClearBit(first)) {
            int[] run = IntStream.iterate(first, seat -> seat >= 0, seat -> next(seat, link))
                    .toArray();
            Arrays.stream(run).forEach(seen::set);
            traced.add(run);
        }
        return traced.toArray(int[][]::new);
    }

    private int next(int seat, int link) {
        for (int other : neighbours[seat]) {
            if (other > seat && closeness[seat][other] == link) {
                return other;
            }
        }
        return -1;
    }

    private int deskAt(int desk, int seat, int rowsBack) {
        Seat from = floorPlan.seat(seat);
        int next = floorPlan.numberOf(new Seat(from.row() + rowsBack, from.column()));
        return next >= 0 && desks[deskOf[next]].length == desks[desk].length ? deskOf[next] : -1;
    }

    /** For each seat of one pupil, the seats in which another would break the spacing. */
    BitSet[] barredBy(Spacing spacing) {
        return barred.computeIfAbsent(spacing, key -> {
            BitSet[] sets = Demands.emptySets(size);
            for (int seat = 0; seat < size; seat++) {
                for (int other = 0; other < size; other++) {
                    sets[seat].set(other, seat != other && spacing.isBrokenBy(this, seat, other));
                }
            }
            return sets;
        });
    }

    int row(int seat) {
        return floorPlan.seat(seat).row();
    }
}
