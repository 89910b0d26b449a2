package org.deskmates.placement.exact;

/**
 * Picks the edge on which to split a branch: one that some of its 1-trees had and others lacked. Most edges of a class
 * weigh nothing, and banning one of those only brings in the next, so an edge counts for more the more it weighs.
 */
final class Doubts {
    record Edge(int u, int v) {}

    private final int[][] uses;
    private int trees;

    Doubts(int stops) {
        uses = new int[stops][stops];
    }

    void count(OneTree tree) {
        trees++;
        for (int edge = 0; edge < uses.length; edge++) {
            uses[Math.max(tree.from[edge], tree.to[edge])][Math.min(tree.from[edge], tree.to[edge])]++;
        }
    }

    /** There always is an open edge, since a 1-tree of required edges alone would have been a circuit. */
    Edge greatest(Branch branch, int[][] weights) {
        Edge greatest = new Edge(0, 0);
        long most = -1;
        for (int u = 0; u < uses.length; u++) {
            for (int v = 0; v < u; v++) {
                long doubt = Math.min(uses[u][v], trees - uses[u][v]) * (1 + 8 * Math.abs((long) weights[u][v]));
                if (uses[u][v] > 0 && branch.isOpen(u, v) && doubt > most) {
                    most = doubt;
                    greatest = new Edge(u, v);
                }
            }
        }
        return greatest;
    }
}
