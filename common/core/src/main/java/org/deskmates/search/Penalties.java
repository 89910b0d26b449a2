package org.deskmates.search;

import java.util.Arrays;

/**
 * Which wishes a chart breaks, and what that costs. A penalty starts low, so that a search can pass through broken
 * wishes, and rises while its wish stays broken.
 */
final class Penalties {
    static final long TOO_COSTLY = Long.MIN_VALUE / 2;
    private static final double CEILING = 30;
    private static final double CEILING_PER_PRIORITY = 4;

    /** How many wishes of each priority are broken. */
    final int[] brokenCounts = new int[Priority.ALL.length];
    /** For each pupil, the most that moving them can save. */
    final long[] relief;
    /** How many wishes have been looked at, as a measure of work. */
    long looks;

    private final Occupancy chart;
    private final SeatMap map;
    private final WishTable table;
    private final double[] first;
    private final double[] ceiling;
    /** The penalties before they are sharpened and rounded. */
    private final double[] exact;

    private final long[] penalty;
    private final boolean[] broken;
    private final long[] seenInTrial;
    private final int[] flipped;
    private int flippedCount;
    private long trial;
    private double sharpness = 1;

    Penalties(Occupancy chart, SeatMap map, WishTable table, double unit) {
        this.chart = chart;
        this.map = map;
        this.table = table;
        int count = table.wishes.length;
        first = new double[count];
        ceiling = new double[count];
        double[] ceilings = ceilings(table.wishes);
        for (int wish = 0; wish < count; wish++) {
            Priority priority = table.wishes[wish].priority();
            first[wish] = unit * priority.firstPenalty;
            ceiling[wish] = unit * ceilings[priority.ordinal()];
        }
        exact = first.clone();
        penalty = Arrays.stream(exact).mapToLong(Math::round).toArray();
        broken = new boolean[count];
        seenInTrial = new long[count];
        flipped = new int[count];
        relief = new long[chart.nobody + 1];
    }

    /** Where wishes of two priorities exclude each other, the weightier one must win in the end. */
    private static double[] ceilings(Wish[] wishes) {
        double[] ceilings = new double[Priority.ALL.length];
        for (Wish wish : wishes) {
            ceilings[wish.priority().ordinal()] = 1;
        }
        double next = CEILING;
        for (int priority = ceilings.length - 1; priority >= 0; priority--) {
            if (ceilings[priority] > 0) {
                ceilings[priority] = next;
                next *= CEILING_PER_PRIORITY;
            }
        }
        return ceilings;
    }

    void recount() {
        Arrays.fill(brokenCounts, 0);
        Arrays.fill(relief, 0);
        Arrays.fill(broken, false);
        for (int wish = 0; wish < broken.length; wish++) {
            if (!table.holds(wish, chart)) {
                flip(wish);
            }
        }
    }

    /** What the entered move saves in penalties, or {@link #TOO_COSTLY} once that is sure to be below {@code least}. */
    long saving(long least, long mostRelief) {
        trial++;
        flippedCount = 0;
        long saving = 0;
        for (int i = 0; i < chart.touchedCount; i++) {
            int seat = chart.touched[i];
            int pupil = chart.occupant[seat];
            saving += look(table.naming[pupil]);
            if (table.anyAboutEmptySeats && (pupil == chart.nobody) != (chart.before[i] == chart.nobody)) {
                for (int near : map.neighbours[seat]) {
                    saving += look(table.aboutEmptySeats[chart.occupant[near]]);
                }
            }
            if (saving + mostRelief < least) {
                return TOO_COSTLY;
            }
        }
        return saving;
    }

    private long look(int[] wishes) {
        long saving = 0;
        looks += wishes.length;
        for (int wish : wishes) {
            if (seenInTrial[wish] != trial) {
                seenInTrial[wish] = trial;
                if (table.holds(wish, chart) == broken[wish]) {
                    flipped[flippedCount++] = wish;
                    saving += broken[wish] ? penalty[wish] : -penalty[wish];
                }
            }
        }
        return saving;
    }

    /** Books the move that {@link #saving} has just judged in full. */
    void book() {
        for (int i = 0; i < flippedCount; i++) {
            flip(flipped[i]);
        }
    }

    /** Negative where the move just judged in full breaks fewer wishes, priority by priority; 0 for as many. */
    int compareMove() {
        for (Priority priority : Priority.ALL) {
            int more = 0;
            for (int i = 0; i < flippedCount; i++) {
                if (table.wishes[flipped[i]].priority() == priority) {
                    more += broken[flipped[i]] ? -1 : 1;
                }
            }
            if (more != 0) {
                return more;
            }
        }
        return 0;
    }

    private void flip(int wish) {
        broken[wish] = !broken[wish];
        brokenCounts[table.wishes[wish].priority().ordinal()] += broken[wish] ? 1 : -1;
        offerRelief(wish, broken[wish] ? penalty[wish] : -penalty[wish]);
    }

    private void offerRelief(int wish, long amount) {
        Wish.Kind kind = table.wishes[wish].kind();
        relief[table.wishes[wish].pupil()] += amount;
        if (kind == Wish.Kind.ALONE || kind == Wish.Kind.IN_COMPANY) {
            relief[chart.nobody] += amount;
        }
        for (int other : table.others(wish)) {
            relief[other] += amount;
        }
    }

    /** Raises the penalty of every broken wish by a factor. */
    void press(double factor) {
        for (int wish = 0; wish < broken.length; wish++) {
            if (broken[wish]) {
                set(wish, Math.min(ceiling[wish], exact[wish] * factor));
            }
        }
    }

    /** Lowers every penalty to a share of what it has risen by. */
    void ease(double share) {
        for (int wish = 0; wish < broken.length; wish++) {
            set(wish, first[wish] + (exact[wish] - first[wish]) * share);
        }
    }

    /** Counts every penalty so many times from now on. */
    void sharpen(double factor) {
        sharpness = factor;
        for (int wish = 0; wish < broken.length; wish++) {
            set(wish, exact[wish]);
        }
    }

    /** Puts the penalties of the weightiest priorities, down to the given one, at their ceiling for good. */
    void insistOn(Priority last) {
        for (int wish = 0; wish < broken.length; wish++) {
            if (table.wishes[wish].priority().compareTo(last) <= 0) {
                first[wish] = ceiling[wish];
                set(wish, ceiling[wish]);
            }
        }
    }

    private void set(int wish, double value) {
        exact[wish] = value;
        long amount = Math.round(value * sharpness);
        if (broken[wish]) {
            offerRelief(wish, amount - penalty[wish]);
        }
        penalty[wish] = amount;
    }
}
