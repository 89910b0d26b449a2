package org.deskmates.model;

/** The ways in which two seats are neighbours, the closest first. */
public enum Relation {
    BESIDE(10),
    TABLE(6),
    BEHIND(3),
    AISLE(2);

    private final int closeness;

    Relation(int closeness) {
        this.closeness = closeness;
    }

    public int closeness() {
        return closeness;
    }

    @Override
    public String toString() {
        return WireName.of(this);
    }
}
