package org.deskmates.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The layouts on which the rounds of a search ended. A best layout that a single round reached is one that most seeds
 * find, so an alternative to it has to come from the runners-up.
 */
final class Candidates {
    /** An alternative may give up one part in so many of the score. */
    private static final int TOLERANCE = 200;

    /** A layout, how many wishes of each priority it breaks, and its score. */
    record Candidate(int[] layout, int[] broken, long score) {
        boolean isBetterThan(Candidate other) {
            int order = Arrays.compare(broken, other.broken);
            return order < 0 || (order == 0 && score > other.score);
        }
    }

    private final List<Candidate> all = new ArrayList<>();

    void add(Candidate candidate) {
        all.add(candidate);
    }

    /** A close runner-up that is no worse than the floor, or else the best itself. */
    Candidate alternativeTo(Candidate best, Candidate floor, Dice dice) {
        List<Candidate> close = all.stream()
                .filter(each -> Arrays.equals(each.broken(), best.broken()) && !floor.isBetterThan(each))
                .filter(each -> (best.score() - each.score()) * TOLERANCE <= Math.abs(best.score()))
                .toList();
        List<Candidate> runnersUp = close.stream().filter(best::isBetterThan).toList();
        return runnersUp.isEmpty() || runnersUp.size() == close.size()
                ? best
                : runnersUp.get(Dice.pick(dice.roll(), 0, runnersUp.size()));
    }
}
