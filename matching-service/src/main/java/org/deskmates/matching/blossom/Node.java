package org.deskmates.matching.blossom;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A single vertex, or a blossom: an odd cycle of nodes that has been shrunk to act as one. */
final class Node {
    /** A node's place in the alternating tree, by its distance from the root. */
    enum Label {
        OUTSIDE,
        EVEN,
        ODD
    }

    final int[] vertices;

    /** A blossom's cycle, starting at the node that holds the base. */
    final List<Node> cycle;

    /** Link i leads from node i of the cycle to the next. Those with an odd index are matched. */
    final List<Edge> links;

    /** The one vertex that is not matched within the node. */
    int base;

    /** A blossom's own dual, which counts for every edge within it and is never negative. */
    long dual;

    /**
     * For a blossom, its vertex with the least slack to each vertex outside. This holds for the blossom's whole life,
     * because the duals of its vertices only move together.
     */
    private final int[] nearest;

    @Nullable
    Node enclosing;

    Label label = Label.OUTSIDE;

    /** The edge to the parent in the tree; the root has none. */
    @Nullable
    Edge up;

    Node(int vertex) {
        this(new int[] {vertex}, List.of(), List.of(), vertex, new int[0]);
    }

    private Node(int[] vertices, List<Node> cycle, List<Edge> links, int base, int[] nearest) {
        this.vertices = vertices;
        this.cycle = cycle;
        this.links = links;
        this.base = base;
        this.nearest = nearest;
    }

    static Node blossom(List<Node> cycle, List<Edge> links, Graph graph) {
        int[] vertices = new int[graph.size];
        int count = 0;
        int[] nearest = new int[graph.size];
        long[] least = new long[graph.size];
        Arrays.fill(least, Long.MAX_VALUE);
        for (Node part : cycle) {
            System.arraycopy(part.vertices, 0, vertices, count, part.vertices.length);
            count += part.vertices.length;
            for (int other = 0; other < graph.size; other++) {
                long slack = graph.slack(part.nearestTo(other), other);
                if (slack < least[other]) {
                    least[other] = slack;
                    nearest[other] = part.nearestTo(other);
                }
            }
        }
        return new Node(Arrays.copyOf(vertices, count), cycle, links, cycle.get(0).base, nearest);
    }

    boolean isBlossom() {
        return vertices.length > 1;
    }

    int nearestTo(int vertex) {
        return isBlossom() ? nearest[vertex] : base;
    }
}
