package org.deskmates.placement.string;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Relation;
import org.deskmates.model.Seat;

/**
 * The way that a string takes through a room of two-seat desks: the left column from back to front, the next from front
 * to back, and so on. Desks that start in the same place of their rows form a column.
 */
final class Snake {
    private static final Comparator<Seat> FRONT_FIRST_FROM_THE_RIGHT =
            Comparator.comparingInt(Seat::row).thenComparingInt(seat -> -seat.column());

    private final int[] leftSeats;

    /** The positions on the string, two at a time, whose desks have only an aisle between them. */
    private final List<int[]> acrossAisles = new ArrayList<>();

    Snake(FloorPlan floorPlan, int couples) {
        leftSeats = wind(desksInUse(floorPlan, couples)).stream()
                .mapToInt(floorPlan::numberOf)
                .toArray();
        for (int left = 0; left < couples; left++) {
            for (int right = 0; right < couples; right++) {
                int rightSeat = leftSeats[left] + 1;
                if (leftSeats[right] == rightSeat + 1
                        && floorPlan.relation(rightSeat, leftSeats[right]) == Relation.AISLE) {
                    acrossAisles.add(new int[] {left, right});
                }
            }
        }
    }

    /** Spare desks are taken from the back row first, left to right. */
    private static List<Seat> desksInUse(FloorPlan floorPlan, int couples) {
        return floorPlan.desks().stream()
                .map(desk -> desk.seats().get(0))
                .sorted(FRONT_FIRST_FROM_THE_RIGHT)
                .limit(couples)
                .toList();
    }

    private static List<Seat> wind(List<Seat> frontFirst) {
        Map<Integer, List<Seat>> columns = new TreeMap<>();
        for (Seat desk : frontFirst) {
            columns.computeIfAbsent(desk.column(), column -> new ArrayList<>()).add(desk);
        }
        List<Seat> way = new ArrayList<>();
        boolean towardsFront = true;
        for (List<Seat> column : columns.values()) {
            if (towardsFront) {
                Collections.reverse(column);
            }
            way.addAll(column);
            towardsFront = !towardsFront;
        }
        return way;
    }

    /** The total weight between the couples that the string puts next to each other in a row. */
    long weightAcrossAisles(int[] string, int[][] weights) {
        long total = 0;
        for (int[] pair : acrossAisles) {
            total += weights[string[pair[0]]][string[pair[1]]];
        }
        return total;
    }

    /** Each pupil's seat, with the first of each couple on the left. */
    int[] seat(int[] string, int[][] couples, int pupils) {
        int[] seatOf = new int[pupils];
        for (int position = 0; position < string.length; position++) {
            int seat = leftSeats[position];
            for (int pupil : couples[string[position]]) {
                seatOf[pupil] = seat++;
            }
        }
        return seatOf;
    }
}
