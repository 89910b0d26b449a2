package org.deskmates.model;

/** How many steps a search may take. */
public enum Effort {
    QUICK,
    NORMAL,
    THOROUGH;

    @Override
    public String toString() {
        return WireName.of(this);
    }
}
