package org.deskmates.matching.blossom;

/** Finds duals that cover every edge, and matches what they leave without slack. Few vertices then need a tree. */
final class GreedyStart {
    private GreedyStart() {}

    static void apply(Graph graph) {
        for (int vertex = 0; vertex < graph.size; vertex++) {
            graph.dual[vertex] = heaviestEdge(graph.weights[vertex], vertex);
        }
        for (int vertex = 0; vertex < graph.size; vertex++) {
            if (graph.isSingle(vertex)) {
                tighten(graph, vertex);
            }
        }
    }

    private static int heaviestEdge(int[] weights, int vertex) {
        int heaviest = Integer.MIN_VALUE;
        for (int other = 0; other < weights.length; other++) {
            if (other != vertex) {
                heaviest = Math.max(heaviest, weights[other]);
            }
        }
        return heaviest;
    }

    /** Lowers the vertex's dual until an edge has no slack, and matches that edge if its other end is single. */
    private static void tighten(Graph graph, int vertex) {
        long least = Long.MAX_VALUE;
        int nearest = vertex;
        for (int other = 0; other < graph.size; other++) {
            long slack = graph.slack(vertex, other);
            if (other != vertex && (slack < least || (slack == least && !graph.isSingle(nearest)))) {
                least = slack;
                nearest = other;
            }
        }
        graph.dual[vertex] -= least;
        if (graph.isSingle(nearest)) {
            graph.match(new Edge(vertex, nearest));
        }
    }
}
