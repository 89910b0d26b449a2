package org.deskmates.placement.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.deskmates.model.Effort;

/**
 * The order of the couples with the highest total weight between neighbours (thesis 9.3). A string is a circuit through
 * one more stop, which has no weight to any couple.
 *
 * @param proven false where the steps ran out before every other order was ruled out
 */
public record HeaviestString(int[] string, boolean proven) {
    /** The result is never lighter than the string that the search starts from. */
    public static HeaviestString find(int[][] weights, int[] start, Effort effort) {
        int gap = weights.length;
        int[][] withGap = new int[gap + 1][];
        Arrays.setAll(withGap, row -> row < gap ? Arrays.copyOf(weights[row], gap + 1) : new int[gap + 1]);
        int[] closed = Arrays.copyOf(start, gap + 1);
        closed[gap] = gap;

        Budget budget = new Budget(steps(effort));
        BranchAndBound search = new BranchAndBound(withGap, new LocalSearch(withGap, budget).improve(closed), budget);
        boolean proven = search.run();

        int[] circuit = search.best();
        int cut = IntStream.rangeClosed(0, gap)
                .filter(position -> circuit[position] == gap)
                .findFirst()
                .orElseThrow();
        int[] string = new int[gap];
        Arrays.setAll(string, position -> circuit[(cut + 1 + position) % circuit.length]);
        return new HeaviestString(string, proven);
    }

    private static long steps(Effort effort) {
        return switch (effort) {
            case QUICK -> 40_000_000L;
            case NORMAL -> 200_000_000L;
            case THOROUGH -> 1_000_000_000L;
        };
    }
}
