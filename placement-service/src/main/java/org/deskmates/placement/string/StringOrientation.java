package org.deskmates.placement.string;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Phase 3 (thesis ch. 6): tries both directions of every string, and keeps those that weigh most across the aisles. */
final class StringOrientation {
    private final Snake snake;
    private final int[][] weights;
    private final int mostKept;
    private final List<int[]> kept = new ArrayList<>();
    private long score = Long.MIN_VALUE;

    StringOrientation(Strings strings, Snake snake, int[][] weights, int mostKept) {
        this.snake = snake;
        this.weights = weights;
        this.mostKept = mostKept;
        strings.stream().forEachOrdered(string -> {
            offer(string);
            offer(reversed(string));
        });
    }

    private void offer(int[] string) {
        long weight = snake.weightAcrossAisles(string, weights);
        if (weight > score) {
            score = weight;
            kept.clear();
        }
        if (weight == score && kept.size() < mostKept && kept.stream().noneMatch(k -> Arrays.equals(k, string))) {
            kept.add(string);
        }
    }

    private static int[] reversed(int[] string) {
        int[] reversed = new int[string.length];
        for (int position = 0; position < string.length; position++) {
            reversed[position] = string[string.length - 1 - position];
        }
        return reversed;
    }

    long score() {
        return score;
    }

    List<int[]> kept() {
        return kept;
    }
}
