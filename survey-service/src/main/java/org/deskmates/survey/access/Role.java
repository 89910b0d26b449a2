package org.deskmates.survey.access;

import org.deskmates.model.WireName;

/** Each role may do all that the ones before it may. */
public enum Role {
    /** Their own classes, and their schools' rooms. */
    TEACHER,
    /** Every class of their schools. */
    SCHOOL_ADMIN,
    /** Every school. */
    DISTRICT_ADMIN;

    @Override
    public String toString() {
        return WireName.of(this);
    }
}
