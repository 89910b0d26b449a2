package org.deskmates.placement.exact;

import java.util.Arrays;

/** A part of the search: the circuits that have some edges and lack some others. */
final class Branch {
    private static final byte OPEN = 0;
    private static final byte REQUIRED = 1;
    private static final byte BANNED = -1;

    private final byte[][] edges;

    /** The branch of all circuits. */
    Branch(int stops) {
        edges = new byte[stops][stops];
    }

    private Branch(Branch parent) {
        edges = Arrays.stream(parent.edges).map(byte[]::clone).toArray(byte[][]::new);
    }

    /** 1 for a required edge, -1 for a banned one and 0 for one that is still open. */
    int verdict(int u, int v) {
        return edges[u][v];
    }

    boolean isOpen(int u, int v) {
        return edges[u][v] == OPEN;
    }

    boolean isBanned(int u, int v) {
        return edges[u][v] == BANNED;
    }

    Branch without(int u, int v) {
        Branch child = new Branch(this);
        child.decide(u, v, BANNED);
        return child;
    }

    Branch with(int u, int v) {
        Branch child = new Branch(this);
        child.decide(u, v, REQUIRED);
        child.closeIfFull(u);
        child.closeIfFull(v);
        return child;
    }

    private void closeIfFull(int stop) {
        int required = 0;
        for (byte edge : edges[stop]) {
            required += edge == REQUIRED ? 1 : 0;
        }
        for (int other = 0; required == 2 && other < edges.length; other++) {
            if (isOpen(stop, other)) {
                decide(stop, other, BANNED);
            }
        }
    }

    private void decide(int u, int v, byte verdict) {
        edges[u][v] = verdict;
        edges[v][u] = verdict;
    }
}
