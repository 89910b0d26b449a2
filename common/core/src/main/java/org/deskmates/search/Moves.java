package org.deskmates.search;

/**
 * Moves of more than two pupils. Each brings the occupant of one seat to another and takes others along, so that
 * friends who already sit well stay together. Random {@code bits} choose directions and lengths.
 */
final class Moves {
    private static final int LONGEST_RUN = 12;
    private static final int MOST_DESKS = 6;

    private final Swaps swaps;
    private final SeatMap map;

    Moves(Swaps swaps, SeatMap map) {
        this.swaps = swaps;
        this.map = map;
    }

    /** Swaps two desks of one size, and perhaps those behind or before them; one desk is turned round instead. */
    void desks(int from, int to, int friendsSeat, long bits) {
        int one = map.deskOf[from];
        int other = map.deskOf[to];
        if (map.desks[one].length != map.desks[other].length || map.desks[one].length > 2 * LONGEST_RUN) {
            return;
        }
        int depth = (bits & 8) == 0 ? 1 : 2 + Dice.pick(bits, 4, MOST_DESKS - 1);
        int[] ones = map.nextDesk[(int) bits & 1];
        int side = (int) (bits >>> 1) & 1;
        int[] others = map.nextDesk[map.nextDesk[side][other] == map.deskOf[friendsSeat] ? 1 - side : side];
        if (one == other) {
            for (; depth > 0 && one >= 0; depth--, one = ones[one]) {
                reverse(map.desks[one], 0, map.desks[one].length - 1);
            }
            return;
        }
        boolean turned = (bits & 4) != 0;
        for (; depth > 0 && one >= 0 && other >= 0 && one != other; depth--) {
            swapDesks(map.desks[one], map.desks[other], turned);
            if (ones[one] == other && ones != others) {
                return;
            }
            one = ones[one];
            other = others[other];
        }
    }

    private void swapDesks(int[] one, int[] other, boolean turned) {
        for (int i = 0; i < one.length; i++) {
            swaps.add(one[i], other[turned ? one.length - 1 - i : i]);
        }
    }

    /** Swaps two runs of seats, or reverses or shifts a run within its line or column. */
    void run(int from, int to, int friendsSeat, long bits) {
        int[] line = map.runOf[from];
        int[] target = map.runOf[to];
        int start = map.placeInRun[from];
        int end = map.placeInRun[to];
        if (line == target) {
            withinLine(line, start, end, bits);
            return;
        }
        int step = direction(line, start, bits);
        int targetStep = target == map.runOf[friendsSeat]
                ? (map.placeInRun[friendsSeat] < end ? 1 : -1)
                : direction(target, end, bits >>> 1);
        int most = Math.min(LONGEST_RUN, Math.min(seatsFrom(line, start, step), seatsFrom(target, end, targetStep)));
        int length = (bits & 4) == 0 || most < 3 ? most : 2 + Dice.pick(bits, 4, most - 1);
        for (int i = 0; i < length; i++) {
            swaps.add(line[start + i * step], target[end + i * targetStep]);
        }
    }

    private static int direction(int[] line, int place, long bit) {
        return place == 0 || (place < line.length - 1 && (bit & 1) == 0) ? 1 : -1;
    }

    private static int seatsFrom(int[] line, int place, int step) {
        return step > 0 ? line.length - place : place + 1;
    }

    private void withinLine(int[] line, int start, int end, long bits) {
        if (Math.abs(start - end) > 3 * LONGEST_RUN) {
            return;
        }
        if ((bits & 1) == 0) {
            reverse(line, start, end);
            return;
        }
        int away = start > end ? 1 : -1;
        int more = Dice.pick(bits, 4, Math.min(LONGEST_RUN, seatsFrom(line, start, away)));
        int last = start + away * more;
        reverse(line, end, last);
        reverse(line, end, end + away * more);
        if ((bits & 2) == 0 && start != end) {
            reverse(line, end + away * (more + 1), last);
        }
    }

    private void reverse(int[] seats, int one, int other) {
        for (int low = Math.min(one, other), high = Math.max(one, other); low < high; low++, high--) {
            swaps.add(seats[low], seats[high]);
        }
    }
}
