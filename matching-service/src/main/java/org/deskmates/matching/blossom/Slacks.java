package org.deskmates.matching.blossom;

import java.util.Arrays;
import org.deskmates.matching.blossom.Node.Label;

/**
 * The dual side of one tree. It lowers the duals of even nodes and raises those of odd nodes by the same amount, which
 * keeps the tree's own edges without slack, until the tree can take a step. Remembering one edge a vertex, the one
 * with the least slack, lets it find that step in O(n).
 */
final class Slacks {
    private static final long NONE = Long.MAX_VALUE / 2;

    private final Graph graph;

    /**
     * For a vertex that is not even, the even vertex nearest to it. For the base of an even node, the nearest vertex of
     * the nodes that were even before it; of any two even nodes, the later one thus watches the edges between them.
     */
    private final int[] nearest;

    private final long[] slack;

    Slacks(Graph graph) {
        this.graph = graph;
        nearest = new int[graph.size];
        slack = new long[graph.size];
        Arrays.fill(slack, NONE);
    }

    /** Takes in the edges of a node that has just become even. */
    void watch(Node even) {
        slack[even.base] = NONE;
        for (int other = 0; other < graph.size; other++) {
            Node node = graph.outer[other];
            if (node != even) {
                int own = even.nearestTo(other);
                if (node.label == Label.EVEN) {
                    offer(even.base, other, graph.slack(own, other));
                } else {
                    offer(other, own, graph.slack(own, other));
                }
            }
        }
    }

    private void offer(int vertex, int neighbour, long edgeSlack) {
        if (edgeSlack < slack[vertex]) {
            slack[vertex] = edgeSlack;
            nearest[vertex] = neighbour;
        }
    }

    /** Moves the duals as far as they can go, and returns the step that stopped them. */
    Step nextStep() {
        long least = NONE;
        int limiting = 0;
        for (int vertex = 0; vertex < graph.size; vertex++) {
            long room = roomAt(vertex);
            // Of equal steps, one that ends the search is the best.
            if (room < least || (room == least && reachesSingle(vertex))) {
                least = room;
                limiting = vertex;
            }
        }
        if (least > 0) {
            moveDuals(least);
        }
        return stepAt(limiting);
    }

    private boolean reachesSingle(int vertex) {
        return graph.isSingle(vertex) && graph.outer[vertex].label == Label.OUTSIDE;
    }

    /** The halves are whole: edges without slack join the tree, so all its vertices have duals of one parity. */
    private long roomAt(int vertex) {
        Node node = graph.outer[vertex];
        if (node.label == Label.OUTSIDE) {
            return slack[vertex];
        }
        if (node.base != vertex) {
            return NONE;
        }
        if (node.label == Label.EVEN) {
            return slack[vertex] / 2;
        }
        return node.isBlossom() ? node.dual / 2 : NONE;
    }

    private Step stepAt(int vertex) {
        Node node = graph.outer[vertex];
        int other = nearest[vertex];
        return switch (node.label) {
            case OUTSIDE ->
                graph.isSingle(node.base)
                        ? new Step.Augment(new Edge(other, vertex))
                        : new Step.Grow(new Edge(other, vertex));
            case EVEN -> new Step.Shrink(new Edge(node.nearestTo(other), other));
            case ODD -> new Step.Expand(node);
        };
    }

    private void moveDuals(long amount) {
        for (int vertex = 0; vertex < graph.size; vertex++) {
            Node node = graph.outer[vertex];
            long change = node.label == Label.OUTSIDE ? 0 : node.label == Label.EVEN ? -amount : amount;
            graph.dual[vertex] += change;
            // The far end of every watched edge is even.
            slack[vertex] += change - amount;
            if (node.base == vertex && node.isBlossom()) {
                node.dual -= 2 * change;
            }
        }
    }
}
