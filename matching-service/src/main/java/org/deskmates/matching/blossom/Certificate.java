package org.deskmates.matching.blossom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A matching with the proof that none is heavier. If the duals cover every edge, no perfect matching can weigh more
 * than their total, so one that weighs just that is the heaviest. Checking this needs nothing of how it was found.
 *
 * @param duals one a vertex, in half points
 */
record Certificate(int[] mate, long[] duals, List<OddSet> oddSets) {
    /** Vertices of which one at least is matched outside. The dual counts for every edge among them. */
    record OddSet(BitSet vertices, long dual) {}

    static Certificate of(Graph graph) {
        List<OddSet> oddSets = new ArrayList<>();
        for (int vertex = 0; vertex < graph.size; vertex++) {
            if (graph.outer[vertex].base == vertex) {
                collect(graph.outer[vertex], oddSets);
            }
        }
        return new Certificate(graph.mate, graph.dual, oddSets);
    }

    private static void collect(Node node, List<OddSet> oddSets) {
        if (node.dual != 0) {
            BitSet vertices = new BitSet();
            for (int vertex : node.vertices) {
                vertices.set(vertex);
            }
            oddSets.add(new OddSet(vertices, node.dual));
        }
        for (Node part : node.cycle) {
            collect(part, oddSets);
        }
    }

    /** Throws an {@link IllegalStateException} unless the matching is proven to be the heaviest. */
    void check(int[][] weights) {
        require(mate.length == weights.length && duals.length == weights.length, "it is for another graph");
        long matched = 0;
        long bound = 0;
        long[] shared = new long[mate.length];
        for (int vertex = 0; vertex < mate.length; vertex++) {
            int other = mate[vertex];
            boolean paired = other >= 0 && other < mate.length && other != vertex && mate[other] == vertex;
            require(paired, "the matching is not perfect");
            matched += weights[vertex][other];
            bound += duals[vertex];
            checkCovered(vertex, weights[vertex], shared);
        }
        for (OddSet set : oddSets) {
            require(set.dual() >= 0, "a blossom's dual is negative");
            bound += set.dual() * (set.vertices().cardinality() / 2);
        }
        require(matched == bound, "the matching's weight is not the total of the duals");
    }

    private void checkCovered(int vertex, int[] weights, long[] shared) {
        Arrays.fill(shared, 0, vertex, 0);
        for (OddSet set : oddSets) {
            BitSet members = set.vertices();
            if (members.get(vertex)) {
                for (int other = members.nextSetBit(0); other < vertex; other = members.nextSetBit(other + 1)) {
                    shared[other] += set.dual();
                }
            }
        }
        for (int other = 0; other < vertex; other++) {
            require(duals[vertex] + duals[other] + shared[other] >= 2L * weights[other], "an edge is not covered");
        }
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalStateException("The matching's certificate is wrong: " + fault);
        }
    }
}
