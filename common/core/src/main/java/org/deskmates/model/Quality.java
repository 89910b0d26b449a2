package org.deskmates.model;

/** How good a layout that keeps every rule is: fewer left out counts first, then the higher score. */
public record Quality(long score, int leftOut) {
    public boolean isBetterThan(Quality other) {
        return leftOut != other.leftOut ? leftOut < other.leftOut : score > other.score;
    }
}
