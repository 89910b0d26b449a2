package org.deskmates.survey.platform.access;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A person or a machine client that has proved who it is.
 *
 * @param role the highest that they have anywhere; for one school, ask {@link #administers}
 * @param posts by school. In a school of theirs that is missing here, they have {@code role} and go by their subject.
 */
public record Caller(String subject, Role role, Set<String> schools, Map<String, Post> posts) {
    /** Whoever holds the local token. */
    public static final Caller OPERATOR = new Caller("local-token", Role.DISTRICT_ADMIN, Set.of());

    /** What someone is in one school, and the account ids that they go by there. */
    public record Post(Role role, Set<String> accounts) {}

    public Caller {
        // A term start that release 1.0.0 stored has a caller without posts.
        posts = Objects.requireNonNullElse(posts, Map.of());
    }

    public Caller(String subject, Role role, Set<String> schools) {
        this(subject, role, schools, Map.of());
    }

    public boolean has(Role least) {
        return role.compareTo(least) >= 0;
    }

    public boolean worksAt(String school) {
        return has(Role.DISTRICT_ADMIN) || schools.contains(school);
    }

    public boolean administers(String school) {
        return has(Role.DISTRICT_ADMIN)
                || (schools.contains(school) && postAt(school).role() != Role.TEACHER);
    }

    /**
     * The ids under which a school may know the caller: their subject, their verified address and their accounts in its
     * roster. One school's roster says nothing about who they are in another.
     */
    public Set<String> accountsAt(String school) {
        return postAt(school).accounts();
    }

    /** Without the schools in which they only teach, for a route that is for administrators. */
    Caller asAdministrator() {
        Set<String> own = schools.stream().filter(this::administers).collect(Collectors.toUnmodifiableSet());
        Map<String, Post> kept = new HashMap<>(posts);
        kept.keySet().retainAll(own);
        return new Caller(subject, role, own, kept);
    }

    private Post postAt(String school) {
        return posts.getOrDefault(school, new Post(role, Set.of(subject)));
    }
}
