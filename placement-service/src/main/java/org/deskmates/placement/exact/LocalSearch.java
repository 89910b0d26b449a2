package org.deskmates.placement.exact;

import java.util.Random;
import java.util.stream.IntStream;

/** Finds a heavy circuit to start from: the heavier it is, the more branches its weight rules out. */
final class LocalSearch {
    private static final int KICKS_PER_STOP = 30;

    private final int[][] weights;
    private final Budget budget;
    private final Random random = new Random(0);

    LocalSearch(int[][] weights, Budget budget) {
        this.weights = weights;
        this.budget = budget;
    }

    static long weigh(int[] circuit, int[][] weights) {
        long total = 0;
        for (int position = 0; position < circuit.length; position++) {
            total += weights[circuit[position]][circuit[(position + 1) % circuit.length]];
        }
        return total;
    }

    /** Kicks the circuit and mends it, over and over, with at most half of the budget. */
    int[] improve(int[] start) {
        long reserve = budget.left() / 2;
        int[] best = start;
        for (int kick = 0; kick < KICKS_PER_STOP * start.length && budget.left() > reserve; kick++) {
            int[] circuit = best.clone();
            swapTwoRuns(circuit);
            reverseRunsWhileThatGains(circuit);
            if (weigh(circuit, weights) >= weigh(best, weights)) {
                best = circuit;
            }
        }
        return best;
    }

    private void swapTwoRuns(int[] circuit) {
        // Unlike ints, nextInt is specified to give the same numbers on every JDK.
        int[] cuts = IntStream.range(0, 3)
                .map(cut -> random.nextInt(circuit.length + 1))
                .sorted()
                .toArray();
        reverse(circuit, cuts[0], cuts[1] - 1);
        reverse(circuit, cuts[1], cuts[2] - 1);
        reverse(circuit, cuts[0], cuts[2] - 1);
    }

    private void reverseRunsWhileThatGains(int[] circuit) {
        boolean gained = true;
        while (gained && !budget.isSpent()) {
            gained = false;
            budget.spendOnEveryEdge(circuit.length);
            for (int from = 1; from < circuit.length; from++) {
                int[] before = weights[circuit[from - 1]];
                for (int to = from + 1; to < circuit.length; to++) {
                    int[] after = weights[circuit[to + 1 < circuit.length ? to + 1 : 0]];
                    if ((long) before[circuit[to]] + after[circuit[from]]
                            > (long) before[circuit[from]] + after[circuit[to]]) {
                        reverse(circuit, from, to);
                        gained = true;
                    }
                }
            }
        }
    }

    private static void reverse(int[] circuit, int from, int to) {
        for (int i = from, j = to; i < j; i++, j--) {
            int stop = circuit[i];
            circuit[i] = circuit[j];
            circuit[j] = stop;
        }
    }
}
