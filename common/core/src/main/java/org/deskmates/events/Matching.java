package org.deskmates.events;

import java.util.List;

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
        List<String> warnings) {}
