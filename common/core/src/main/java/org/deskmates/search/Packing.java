package org.deskmates.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** Lays a string of groups through any room as a snake, each group at the first desk that has space for it. */
final class Packing {
    private Packing() {}

    static int[] of(List<int[]> string, Demands demands, BitSet front) {
        List<int[]> desks = snake(demands.map, front);
        int[] filled = new int[desks.size()];
        int[] layout = new int[demands.pupils];
        Arrays.fill(layout, -1);
        List<int[]> largestFirst = new ArrayList<>(string);
        largestFirst.sort(Comparator.comparingInt(group -> -group.length));
        for (int[] group : largestFirst) {
            int desk = 0;
            while (desk < filled.length && filled[desk] + group.length > desks.get(desk).length) {
                desk++;
            }
            for (int i = 0; desk < filled.length && i < group.length; i++) {
                layout[group[i]] = desks.get(desk)[filled[desk]++];
            }
        }
        return completed(layout, demands, front);
    }

    /** The desks at the front: the left column from back to front, the next from front to back, and so on. */
    private static List<int[]> snake(SeatMap map, BitSet front) {
        TreeMap<Integer, List<int[]>> columns = new TreeMap<>();
        for (int[] desk : map.desks) {
            int[] seats = Arrays.stream(desk).filter(front::get).toArray();
            if (seats.length > 0) {
                columns.computeIfAbsent(map.floorPlan.seat(desk[0]).column(), column -> new ArrayList<>())
                        .add(seats);
            }
        }
        List<int[]> snake = new ArrayList<>();
        boolean forwards = true;
        for (List<int[]> column : columns.values()) {
            if (forwards) {
                Collections.reverse(column);
            }
            snake.addAll(column);
            forwards = !forwards;
        }
        return snake;
    }

    /** Gives pinned pupils their seats, then leaves the others where they are, then fills up from the front. */
    static int[] completed(int[] partial, Demands demands, BitSet front) {
        int[] layout = new int[partial.length];
        Arrays.fill(layout, -1);
        BitSet taken = new BitSet();
        for (int pupil = 0; pupil < layout.length; pupil++) {
            offer(layout, pupil, demands.isPinned(pupil) ? demands.seats[pupil].nextSetBit(0) : -1, taken);
        }
        for (int pupil = 0; pupil < layout.length; pupil++) {
            offer(layout, pupil, partial[pupil], taken);
        }
        for (int pupil = 0; pupil < layout.length; pupil++) {
            if (layout[pupil] < 0) {
                int seat = front.stream().filter(each -> !taken.get(each)).min().orElse(taken.nextClearBit(0));
                offer(layout, pupil, seat, taken);
            }
        }
        return layout;
    }

    private static void offer(int[] layout, int pupil, int seat, BitSet taken) {
        if (layout[pupil] < 0 && seat >= 0 && !taken.get(seat)) {
            layout[pupil] = seat;
            taken.set(seat);
        }
    }
}
