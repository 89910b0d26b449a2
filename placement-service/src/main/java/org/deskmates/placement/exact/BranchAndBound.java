package org.deskmates.placement.exact;

import java.util.Arrays;

/**
 * The heaviest circuit through all stops of a complete graph with symmetric weights. A branch is dropped once a
 * {@link OneTree} shows that it holds nothing heavier than the best so far; otherwise it is split on one edge. The worst
 * case is exponential, so the search ends with its {@link Budget}.
 */
final class BranchAndBound {
    private static final int ROUNDS_PER_STOP_AT_ROOT = 20;
    private static final int ROUNDS_PER_STOP = 3;
    private static final int HALVINGS = 6;

    private final int[][] weights;
    private final int stops;
    private final Budget budget;

    /** Divides every weight, so a heavier circuit is heavier by this much at least. */
    private final long grain;

    private int[] best;
    private long bestWeight;

    BranchAndBound(int[][] weights, int[] start, Budget budget) {
        this.weights = weights;
        this.budget = budget;
        stops = weights.length;
        grain = Math.max(1, Arrays.stream(weights).flatMapToInt(Arrays::stream).reduce(0, BranchAndBound::gcd));
        best = start;
        bestWeight = LocalSearch.weigh(start, weights);
    }

    private static int gcd(int a, int b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    /** Searches, and tells whether {@link #best()} is proven to be the heaviest. */
    boolean run() {
        return stops <= 3 || settle(new Branch(stops), new long[stops], ROUNDS_PER_STOP_AT_ROOT * stops);
    }

    int[] best() {
        return best;
    }

    private void offer(int[] circuit) {
        long weight = LocalSearch.weigh(circuit, weights);
        if (weight > bestWeight) {
            best = circuit;
            bestWeight = weight;
        }
    }

    /**
     * Raises the tolls of stops with too many edges and lowers the others', in ever smaller moves, until the bound rules
     * the branch out or it has to be split. False if the budget ends first.
     */
    private boolean settle(Branch branch, long[] inherited, int rounds) {
        long[] tolls = inherited.clone();
        long[] bestTolls = inherited;
        long lowest = Long.MAX_VALUE;
        Doubts doubts = new Doubts(stops);
        for (int round = 0; round < rounds; round++) {
            if (budget.isSpent()) {
                return false;
            }
            budget.spendOnEveryEdge(stops);
            OneTree tree = new OneTree(weights, branch, tolls);
            long bound = tree.bound();
            if (bound < (bestWeight + grain) * OneTree.SCALE) {
                return true;
            }
            long misfit = tree.misfit();
            if (misfit == 0) {
                offer(tree.circuit());
                return true;
            }
            if (bound < lowest) {
                lowest = bound;
                bestTolls = tolls.clone();
            }
            doubts.count(tree);
            long gap = lowest - bestWeight * OneTree.SCALE;
            long move = Math.max(1, ((2 * gap) >> (HALVINGS * round / rounds)) / misfit);
            for (int stop = 0; stop < stops; stop++) {
                tolls[stop] += move * tree.excess(stop);
            }
        }
        Doubts.Edge edge = doubts.greatest(branch, weights);
        return settle(branch.with(edge.u(), edge.v()), bestTolls, ROUNDS_PER_STOP * stops)
                && settle(branch.without(edge.u(), edge.v()), bestTolls, ROUNDS_PER_STOP * stops);
    }
}
