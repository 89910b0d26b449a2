package org.deskmates.placement.exact;

import java.util.Arrays;

/**
 * Held and Karp's bound. A 1-tree is a tree through all stops but the last, and two edges to the last. Every circuit is
 * one, so none outweighs the heaviest. That stays true when each stop charges a toll on its edges and pays two tolls
 * back, since a circuit has two edges at every stop; well-chosen tolls make the bound tight.
 */
final class OneTree {
    /** Tolls and bounds are whole numbers of this fraction of a point. */
    static final long SCALE = 1 << 12;

    /** Outweighs any edge with its tolls, so that a branch's verdicts come first. */
    private static final long VERDICT = 1L << 58;

    /** Edge i joins {@code from[i]} and {@code to[i]}. */
    final int[] from;

    final int[] to;

    private final int[][] weights;
    private final Branch branch;
    private final long[] tolls;
    private final int[] degree;
    private int edges;
    private long bound;
    private boolean possible = true;

    /** The heaviest 1-tree within a branch, by Prim's algorithm in O(n^2). */
    OneTree(int[][] weights, Branch branch, long[] tolls) {
        this.weights = weights;
        this.branch = branch;
        this.tolls = tolls;
        from = new int[weights.length];
        to = new int[weights.length];
        degree = new int[weights.length];
        int last = weights.length - 1;
        span(last);
        int first = heaviestNeighbour(last, last);
        add(last, first);
        add(last, heaviestNeighbour(last, first));
    }

    private void span(int stops) {
        int[] waiting = new int[stops];
        Arrays.setAll(waiting, stop -> stop);
        int[] link = new int[stops];
        long[] linkWorth = new long[stops];
        Arrays.fill(linkWorth, Long.MIN_VALUE);
        int newest = stops - 1;
        for (int count = stops - 1; count > 0; count--) {
            int heaviest = 0;
            for (int i = 0; i < count; i++) {
                int stop = waiting[i];
                long worth = worth(newest, stop);
                if (worth > linkWorth[stop]) {
                    linkWorth[stop] = worth;
                    link[stop] = newest;
                }
                if (linkWorth[stop] > linkWorth[waiting[heaviest]]) {
                    heaviest = i;
                }
            }
            newest = waiting[heaviest];
            waiting[heaviest] = waiting[count - 1];
            add(link[newest], newest);
        }
    }

    private int heaviestNeighbour(int last, int except) {
        int heaviest = -1;
        for (int stop = 0; stop < last; stop++) {
            if (stop != except && (heaviest < 0 || worth(last, stop) > worth(last, heaviest))) {
                heaviest = stop;
            }
        }
        return heaviest;
    }

    private long worth(int u, int v) {
        return SCALE * weights[u][v] - tolls[u] - tolls[v] + VERDICT * branch.verdict(u, v);
    }

    private void add(int u, int v) {
        from[edges] = u;
        to[edges++] = v;
        possible &= !branch.isBanned(u, v);
        bound += SCALE * weights[u][v];
        degree[u]++;
        degree[v]++;
    }

    /** No circuit of the branch weighs more than this, in fractions of a point. */
    long bound() {
        if (!possible) {
            return Long.MIN_VALUE;
        }
        long tolled = bound;
        for (int stop = 0; stop < degree.length; stop++) {
            tolled -= tolls[stop] * excess(stop);
        }
        return tolled;
    }

    /** How many more edges the stop has than it would on a circuit. */
    int excess(int stop) {
        return degree[stop] - 2;
    }

    /** The sum of the squared excesses: 0 for a circuit. */
    long misfit() {
        long misfit = 0;
        for (int stop = 0; stop < degree.length; stop++) {
            misfit += (long) excess(stop) * excess(stop);
        }
        return misfit;
    }

    /** The stops in their order, where the misfit is 0. */
    int[] circuit() {
        int[] neighbourSum = new int[degree.length];
        for (int edge = 0; edge < edges; edge++) {
            neighbourSum[from[edge]] += to[edge];
            neighbourSum[to[edge]] += from[edge];
        }
        int[] circuit = new int[degree.length];
        circuit[0] = from[0];
        circuit[1] = to[0];
        for (int position = 2; position < circuit.length; position++) {
            circuit[position] = neighbourSum[circuit[position - 1]] - circuit[position - 2];
        }
        return circuit;
    }
}
