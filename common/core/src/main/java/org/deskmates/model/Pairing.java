package org.deskmates.model;

/** How phase 1 forms couples. */
public enum Pairing {
    /** The highest total affinity (Blossom). */
    WEIGHTED,
    /** No two pupils would both rather swap (Irving). */
    STABLE,
    /** One pupil from each of two groups (Gale-Shapley). */
    TWO_GROUPS;

    @Override
    public String toString() {
        return WireName.of(this);
    }
}
