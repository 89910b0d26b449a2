package org.deskmates.matching.blossom;

import java.util.Arrays;

/**
 * Edmonds' Blossom algorithm for a maximum-weight perfect matching on a complete graph (thesis ch. 4).
 *
 * <p>Every vertex has a dual, and the duals of an edge's ends always cover its weight; what they have to spare is the
 * edge's slack. Only edges without slack are matched, so a matching that has become perfect is also the heaviest.
 * After a {@link GreedyStart}, an {@link AlternatingTree} grows from each vertex that is still single until it finds
 * that vertex a mate, while {@link Slacks} moves the duals to give it the next edge.
 *
 * <p>A tree takes O(n) steps of O(n) each, which makes O(n^3) in all. The arithmetic is in integers, and no answer is
 * returned before its {@link Certificate} has been checked.
 */
public final class Blossom {
    /** The mate of the one vertex that an odd graph leaves over. */
    public static final int ALONE = -1;

    private Blossom() {}

    /**
     * Returns each vertex's mate.
     *
     * @param weights a symmetric matrix of any integers; its diagonal is ignored
     */
    public static int[] match(int[][] weights) {
        requireSymmetric(weights);
        int size = weights.length;
        int[][] even = size % 2 == 0 ? weights : withDummy(weights);
        Certificate certificate = solve(even);
        certificate.check(even);
        int[] mate = new int[size];
        Arrays.setAll(
                mate, vertex -> certificate.mate()[vertex] < size ? certificate.mate()[vertex] : ALONE);
        return mate;
    }

    static Certificate solve(int[][] weights) {
        Graph graph = new Graph(weights);
        GreedyStart.apply(graph);
        for (int vertex = 0; vertex < graph.size; vertex++) {
            if (graph.isSingle(vertex)) {
                new AlternatingTree(graph).findMateFor(vertex);
            }
        }
        return Certificate.of(graph);
    }

    private static int[][] withDummy(int[][] weights) {
        int size = weights.length;
        int[][] padded = new int[size + 1][];
        Arrays.setAll(padded, row -> row < size ? Arrays.copyOf(weights[row], size + 1) : new int[size + 1]);
        return padded;
    }

    private static void requireSymmetric(int[][] weights) {
        for (int u = 0; u < weights.length; u++) {
            if (weights[u].length != weights.length) {
                throw new IllegalArgumentException("The weights are not a square matrix: see row " + u);
            }
            for (int v = 0; v < u; v++) {
                if (weights[u][v] != weights[v][u]) {
                    throw new IllegalArgumentException("The weights are not symmetric: see row " + u);
                }
            }
        }
    }
}
