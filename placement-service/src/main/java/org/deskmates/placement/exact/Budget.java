package org.deskmates.placement.exact;

/** The steps that a search has left. A step is a look at one edge, so the outcome is the same on any machine. */
final class Budget {
    private long left;

    Budget(long steps) {
        left = steps;
    }

    void spendOnEveryEdge(int stops) {
        left -= (long) stops * stops;
    }

    long left() {
        return left;
    }

    boolean isSpent() {
        return left <= 0;
    }
}
