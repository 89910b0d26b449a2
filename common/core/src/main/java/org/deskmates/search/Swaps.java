package org.deskmates.search;

/** A move written down as swaps of seats, one after the other. Most moves are rejected without touching the chart. */
final class Swaps {
    private static final int MOST = 256;

    final int[] ones = new int[MOST];
    final int[] others = new int[MOST];
    int count;
    /** A bit per seat, folded into one word. */
    private long seats;

    private final boolean[] pinned;

    /** Swaps that involve a pinned seat are dropped, so that a move goes round it. */
    Swaps(boolean[] pinned) {
        this.pinned = pinned;
    }

    void clear() {
        count = 0;
        seats = 0;
    }

    void add(int one, int other) {
        if (pinned[one] || pinned[other]) {
            return;
        }
        ones[count] = one;
        others[count++] = other;
        seats |= 1L << one | 1L << other;
    }

    /** Whether it is sure that no seat occurs twice. */
    boolean areDisjoint() {
        return Long.bitCount(seats) == 2 * count;
    }

    void tryOn(Occupancy chart) {
        for (int i = 0; i < count; i++) {
            chart.swap(ones[i], others[i]);
        }
    }
}
