package org.deskmates.events;

import java.util.List;
import java.util.Objects;

/**
 * The result of phase 1.
 *
 * @param couples every pupil once, ordered by their earliest pupil in the request; one who sits alone is a couple of one
 * @param bound the couples that later phases must keep beside each other
 * @param groups for {@code best}, the pupils who start at one desk, in their order along it; otherwise empty
 */
public record Matching(
        List<List<String>> couples,
        long coupleAffinity,
        List<List<String>> bound,
        List<List<String>> groups,
        List<String> warnings,
        List<Warning> warningCodes) {
    public Matching {
        warningCodes = Objects.requireNonNullElse(warningCodes, List.of());
    }

    public Matching(
            List<List<String>> couples,
            long coupleAffinity,
            List<List<String>> bound,
            List<List<String>> groups,
            List<String> warnings) {
        this(couples, coupleAffinity, bound, groups, warnings, List.of());
    }
}
