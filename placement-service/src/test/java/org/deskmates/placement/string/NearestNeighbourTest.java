package org.deskmates.placement.string;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NearestNeighbourTest {
    @Test
    void cutsACircuitAtEachOfItsLightestEdges() {
        int[][] twoPairs = {{0, 5, 0, 0}, {5, 0, 0, 0}, {0, 0, 0, 3}, {0, 0, 3, 0}};
        Strings strings = NearestNeighbour.strings(twoPairs);
        assertThat(strings.score()).isEqualTo(8);
        assertThat(strings.stream()).contains(new int[] {0, 1, 2, 3}, new int[] {2, 3, 0, 1}, new int[] {3, 2, 0, 1});
    }

    @Test
    void keepsEveryStringThatTheDefinitionKeeps() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            int[][] weights = new int[1 + round % 12][1 + round % 12];
            for (int u = 0; u < weights.length; u++) {
                for (int v = 0; v < u; v++) {
                    weights[u][v] = random.nextInt(3) == 0 ? random.nextInt(7) - 2 : 0;
                    weights[v][u] = weights[u][v];
                }
            }
            var expected = allCutsByScore(weights).lastEntry();
            Strings strings = NearestNeighbour.strings(weights);
            assertThat(strings.score()).isEqualTo(expected.getKey());
            assertThat(strings.stream().map(s -> Arrays.stream(s).boxed().toList()))
                    .hasSameElementsAs(expected.getValue());
        }
    }

    private static NavigableMap<Long, Set<List<Integer>>> allCutsByScore(int[][] weights) {
        TreeMap<Long, Set<List<Integer>>> byScore = new TreeMap<>();
        for (int start = 0; start < weights.length; start++) {
            List<Integer> circuit = new ArrayList<>(List.of(start));
            while (circuit.size() < weights.length) {
                int[] from = weights[circuit.get(circuit.size() - 1)];
                circuit.add(IntStream.range(0, weights.length)
                        .boxed()
                        .filter(couple -> !circuit.contains(couple))
                        .min(Comparator.<Integer>comparingInt(couple -> -from[couple])
                                .thenComparingInt(couple -> couple))
                        .orElseThrow());
            }
            for (int cut = 0; cut < weights.length; cut++) {
                Collections.rotate(circuit, 1);
                long score = IntStream.range(1, circuit.size())
                        .mapToLong(i -> weights[circuit.get(i - 1)][circuit.get(i)])
                        .sum();
                byScore.computeIfAbsent(score, key -> new HashSet<>()).add(List.copyOf(circuit));
            }
        }
        return byScore;
    }
}
