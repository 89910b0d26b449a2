package org.deskmates.placement.string;

import java.util.stream.IntStream;

/** The repeated nearest neighbour algorithm (thesis ch. 5), in O(n^3). Its strings are good, but not always the best. */
public final class NearestNeighbour {
    private NearestNeighbour() {}

    /** The best strings from the circuits of all starts, given symmetric weights between one couple or more. */
    public static Strings strings(int[][] weights) {
        return new Strings(
                weights,
                IntStream.range(0, weights.length)
                        .mapToObj(start -> circuitFrom(start, weights))
                        .toList());
    }

    /** Goes on to the heaviest unvisited couple each time, the earliest on a tie. */
    private static int[] circuitFrom(int start, int[][] weights) {
        int[] circuit = new int[weights.length];
        boolean[] visited = new boolean[weights.length];
        circuit[0] = start;
        visited[start] = true;
        for (int position = 1; position < circuit.length; position++) {
            int[] from = weights[circuit[position - 1]];
            int next = -1;
            for (int couple = 0; couple < from.length; couple++) {
                if (!visited[couple] && (next < 0 || from[couple] > from[next])) {
                    next = couple;
                }
            }
            circuit[position] = next;
            visited[next] = true;
        }
        return circuit;
    }
}
