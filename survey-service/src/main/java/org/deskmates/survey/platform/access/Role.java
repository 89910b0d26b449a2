package org.deskmates.survey.platform.access;

import java.util.Arrays;
import java.util.Optional;
import org.deskmates.model.WireName;
import org.jspecify.annotations.Nullable;

/** Each role may do all that the ones before it may. */
public enum Role {
    /** Their own classes, and their schools' rooms. */
    TEACHER,
    /** Every class of their schools. */
    SCHOOL_ADMIN,
    /** Every school. */
    DISTRICT_ADMIN;

    public static Optional<Role> named(@Nullable String name) {
        return Arrays.stream(values())
                .filter(role -> role.toString().equals(name))
                .findFirst();
    }

    @Override
    public String toString() {
        return WireName.of(this);
    }
}
