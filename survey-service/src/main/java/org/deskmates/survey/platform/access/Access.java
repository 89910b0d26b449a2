package org.deskmates.survey.platform.access;

import org.deskmates.model.WireName;

/** How much of a class someone has. Each level includes those before it. */
public enum Access {
    /** Names and seats, as a substitute needs them. */
    SEATS,
    /** Making, changing and publishing charts, without seeing who chose whom. */
    CHARTS,
    /** The pupils, the survey and the answers too. */
    WISHES,
    /** Sharing, archiving and erasing the class too. */
    OWNER;

    public boolean includes(Access other) {
        return compareTo(other) >= 0;
    }

    @Override
    public String toString() {
        return WireName.of(this);
    }
}
