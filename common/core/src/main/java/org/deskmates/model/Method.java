package org.deskmates.model;

/** How a class is seated. */
public enum Method {
    /** Any room and any rules. */
    BEST,
    /** The thesis's four phases. */
    CLASSIC,
    /** {@link #CLASSIC} with a string that is proven optimal. */
    EXACT;

    @Override
    public String toString() {
        return WireName.of(this);
    }
}
