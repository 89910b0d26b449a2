package org.deskmates.survey.access;

import java.util.Set;

/** A person or a machine client that has proved who it is. */
public record Caller(String subject, Role role, Set<String> schools) {
    /** Whoever holds the local token. */
    static final Caller OPERATOR = new Caller("local-token", Role.DISTRICT_ADMIN, Set.of());

    public boolean has(Role least) {
        return role.compareTo(least) >= 0;
    }

    public boolean worksAt(String school) {
        return has(Role.DISTRICT_ADMIN) || schools.contains(school);
    }
}
