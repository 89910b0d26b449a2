package org.deskmates.placement.string;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The heaviest strings that some circuits give when each is cut at a lightest edge, in every way (thesis 5.3). A class
 * in which everything ties has n^2 of them, so they are kept as cuts and spelt out one at a time.
 */
public final class Strings {
    private record Cut(int[] circuit, int start) {
        int[] string() {
            int[] string = new int[circuit.length];
            System.arraycopy(circuit, start, string, 0, circuit.length - start);
            System.arraycopy(circuit, 0, string, circuit.length - start, start);
            return string;
        }
    }

    private final List<Cut> cuts = new ArrayList<>();
    private long score = Long.MIN_VALUE;

    Strings(int[][] weights, List<int[]> circuits) {
        for (int[] circuit : circuits) {
            long total = 0;
            for (int position = 0; position < circuit.length; position++) {
                total += edgeInto(position, circuit, weights);
            }
            for (int start = 0; start < circuit.length; start++) {
                offer(new Cut(circuit, start), total - edgeInto(start, circuit, weights));
            }
        }
    }

    private static int edgeInto(int position, int[] circuit, int[][] weights) {
        return weights[circuit[Math.floorMod(position - 1, circuit.length)]][circuit[position]];
    }

    private void offer(Cut cut, long weight) {
        if (weight > score) {
            score = weight;
            cuts.clear();
        }
        if (weight == score) {
            cuts.add(cut);
        }
    }

    /** The total weight between neighbours, which all these strings share. */
    public long score() {
        return score;
    }

    public int[] first() {
        return cuts.get(0).string();
    }

    /** Each string as an order of the couples. One that several circuits give comes several times. */
    public Stream<int[]> stream() {
        return cuts.stream().map(Cut::string);
    }
}
