package org.deskmates.placement.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.deskmates.fixtures.SharedData;
import org.deskmates.json.Json;
import org.deskmates.model.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

class HeaviestStringTest {
    record Instance(String name, long shortestCircuit, int[][] distances) {}

    /** Sparse like a class, in cliques, full of ties, with strong dislikes, around a few stars, or dense. */
    static int[][] weights(int size, int seed) {
        Random random = new Random(seed * 7919L);
        int[][] weights = new int[size][size];
        for (int u = 0; u < size; u++) {
            for (int v = 0; v < u; v++) {
                weights[u][v] = switch (seed % 7) {
                    case 0 -> random.nextInt(size) < 4 ? 1 + random.nextInt(20) : 0;
                    case 1 -> u / 3 == v / 3 ? 10 + random.nextInt(3) : random.nextInt(size) < 2 ? 3 : 0;
                    case 2 -> random.nextInt(size) < 3 ? 1 : 0;
                    case 3 -> random.nextInt(3) == 0 ? random.nextInt(60) - 50 : 0;
                    case 4 -> v < 3 ? random.nextInt(10) : random.nextInt(size) < 1 ? 2 : 0;
                    case 5 -> random.nextInt(size) < 3 ? 100_000 * random.nextInt(6) + random.nextInt(3) : 0;
                    default -> random.nextInt(1000);
                };
                weights[v][u] = weights[u][v];
            }
        }
        return weights;
    }

    private static int[] inOrder(int size) {
        return IntStream.range(0, size).toArray();
    }

    private static long weigh(int[] string, int[][] weights) {
        return IntStream.range(1, string.length)
                .mapToLong(i -> weights[string[i - 1]][string[i]])
                .sum();
    }

    /** Held and Karp's dynamic programme: the heaviest string through each set, by its last couple. */
    private static long heldKarp(int[][] weights) {
        int size = weights.length;
        long[][] best = new long[1 << size][size];
        for (int set = 1; set < best.length; set++) {
            for (int last = 0; last < size; last++) {
                int rest = set & ~(1 << last);
                best[set][last] = rest == 0 ? 0 : Long.MIN_VALUE;
                for (int others = rest == set ? 0 : rest; others != 0; others &= others - 1) {
                    int before = Integer.numberOfTrailingZeros(others);
                    best[set][last] = Math.max(best[set][last], best[rest][before] + weights[before][last]);
                }
            }
        }
        return Arrays.stream(best[best.length - 1]).max().orElseThrow();
    }

    @Test
    void agreesWithHeldKarp() {
        for (int seed = 0; seed < 700; seed++) {
            int size = seed < 693 ? 1 + seed % 13 : 16;
            int[][] weights = weights(size, seed);
            HeaviestString found = HeaviestString.find(weights, inOrder(size), Effort.NORMAL);
            assertThat(found.proven()).as("seed %d", seed).isTrue();
            assertThat(found.string()).containsExactlyInAnyOrder(inOrder(size));
            assertThat(weigh(found.string(), weights)).as("seed %d", seed).isEqualTo(heldKarp(weights));
        }
    }

    @Test
    void theBranchesAloneFindTheHeaviestCircuit() {
        for (int seed = 0; seed < 350; seed++) {
            int[][] weights = weights(11, seed);
            int[][] withGap = IntStream.rangeClosed(0, 11)
                    .mapToObj(row -> row < 11 ? Arrays.copyOf(weights[row], 12) : new int[12])
                    .toArray(int[][]::new);
            BranchAndBound search = new BranchAndBound(withGap, inOrder(12), new Budget(200_000_000));
            assertThat(search.run()).as("seed %d", seed).isTrue();
            assertThat(LocalSearch.weigh(search.best(), withGap))
                    .as("seed %d", seed)
                    .isEqualTo(heldKarp(weights));
        }
    }

    @Test
    void provesTwentyCouples() {
        for (int seed = 0; seed < 350; seed++) {
            assertThat(HeaviestString.find(weights(20, seed), inOrder(20), Effort.NORMAL)
                            .proven())
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    @EnabledIf(SharedData.IS_EXPECTED)
    void provesTheShortestCircuitsOfTsplib() throws IOException {
        Instance[] instances =
                Json.read(Files.readAllBytes(SharedData.path("data/vectors/tsplib.json")), Instance[].class);
        assertThat(instances).hasSize(4).allSatisfy(instance -> {
            int[][] weights = Arrays.stream(instance.distances())
                    .map(row -> Arrays.stream(row).map(distance -> -distance).toArray())
                    .toArray(int[][]::new);
            BranchAndBound search = new BranchAndBound(weights, inOrder(weights.length), new Budget(200_000_000));
            assertThat(search.run()).as(instance.name()).isTrue();
            assertThat(-LocalSearch.weigh(search.best(), weights)).isEqualTo(instance.shortestCircuit());
        });
    }
}
