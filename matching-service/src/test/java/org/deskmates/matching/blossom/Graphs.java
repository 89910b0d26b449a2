package org.deskmates.matching.blossom;

import java.util.Random;
import java.util.stream.IntStream;

/** Seeded graphs of the kinds that trouble a matching: many ties, mostly zeros, negative and huge weights. */
final class Graphs {
    private Graphs() {}

    static int[][] random(int size, long seed) {
        Random random = new Random(seed * 7919);
        int[][] weights = new int[size][size];
        for (int u = 0; u < size; u++) {
            for (int v = 0; v < u; v++) {
                weights[u][v] = switch ((int) (seed % 6)) {
                    case 0 -> random.nextInt(3);
                    case 1 -> random.nextInt(size) < 4 ? random.nextInt(30) - 5 : 0;
                    case 2 -> random.nextInt(2001) - 1000;
                    case 3 -> u / 3 == v / 3 ? 40 + random.nextInt(9) : random.nextInt(u / 9 == v / 9 ? 30 : 12);
                    case 4 -> -Math.abs(u * u % 17 - v * v % 17) - random.nextInt(4);
                    default -> random.nextInt();
                };
                weights[v][u] = weights[u][v];
            }
        }
        return weights;
    }

    static long weigh(int[] mate, int[][] weights) {
        return IntStream.range(0, mate.length)
                .filter(u -> u < mate[u])
                .mapToLong(u -> weights[u][mate[u]])
                .sum();
    }
}
