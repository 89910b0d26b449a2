package org.deskmates.matching.blossom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.deskmates.fixtures.SharedData;
import org.deskmates.json.Json;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIf;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BlossomTest {
    record Vector(String name, double[][] edges, boolean maxcardinality, double weight) {}

    @Test
    void agreesWithBruteForceOnEvenAndOddGraphs() {
        for (int seed = 0; seed < 3000; seed++) {
            int size = seed % 11;
            int[][] weights = Graphs.random(size, seed);
            int[] mate = Blossom.match(weights);
            assertThat(Graphs.weigh(mate, weights)).as("seed %d", seed).isEqualTo(bruteForce(weights, (1 << size) - 1));
            assertThat(Arrays.stream(mate).filter(other -> other == Blossom.ALONE))
                    .hasSize(size % 2);
        }
    }

    private static long bruteForce(int[][] weights, int left) {
        if (Integer.bitCount(left) <= 1) {
            return 0;
        }
        int u = Integer.numberOfTrailingZeros(left);
        int rest = left & ~(1 << u);
        long best = Integer.bitCount(left) % 2 == 1 ? bruteForce(weights, rest) : Long.MIN_VALUE;
        for (int v = u + 1; v < weights.length; v++) {
            if ((rest >> v & 1) == 1) {
                best = Math.max(best, weights[u][v] + bruteForce(weights, rest & ~(1 << v)));
            }
        }
        return best;
    }

    @Test
    void agreesWithJGraphT() {
        for (int seed = 0; seed < 3000; seed++) {
            int[][] weights = Graphs.random(seed % 100 == 1 ? 120 : 12 + 2 * (seed % 17), seed);
            // JGraphT works in floating point, and takes large weights for infinity.
            Arrays.stream(weights).forEach(row -> Arrays.setAll(row, v -> row[v] % 100_000));
            assertThat(Graphs.weigh(Blossom.match(weights), weights))
                    .as("seed %d", seed)
                    .isEqualTo(jgrapht(weights));
        }
    }

    private static long jgrapht(int[][] weights) {
        var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        for (int u = 0; u < weights.length; u++) {
            graph.addVertex(u);
            for (int v = 0; v < u; v++) {
                graph.setEdgeWeight(graph.addEdge(u, v), weights[u][v]);
            }
        }
        return Math.round(new KolmogorovWeightedPerfectMatching<>(graph, ObjectiveSense.MAXIMIZE)
                .getMatching()
                .getWeight());
    }

    @Test
    void provesItsAnswerForTheLargestClasses() {
        for (int seed = 0; seed < 6; seed++) {
            assertThat(Blossom.match(Graphs.random(500, seed)))
                    .doesNotContain(Blossom.ALONE)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void findsTheCheapestMatchingOfTheThesis() {
        int[][] weights = new int[10][10];
        Arrays.stream(weights).forEach(row -> Arrays.fill(row, -1000));
        for (String edge : "dh0 bc1 ad1 ae2 bf2 hj3 di4 cf5 fg7".split(" ")) {
            int u = edge.charAt(0) - 'a';
            int v = edge.charAt(1) - 'a';
            weights[u][v] = '0' - edge.charAt(2);
            weights[v][u] = weights[u][v];
        }
        assertThat(Graphs.weigh(Blossom.match(weights), weights)).isEqualTo(-17);
    }

    @Test
    @EnabledIf(SharedData.IS_EXPECTED)
    void solvesTheCasesThatForceNestingAndExpansion() throws IOException {
        Vector[] vectors =
                Json.read(Files.readAllBytes(SharedData.path("data/vectors/weighted-matching.json")), Vector[].class);
        assertThat(vectors).hasSize(23).allSatisfy(vector -> {
            // With twice the vertices and missing edges at 0, any matching can be made perfect at no cost.
            int bonus = vector.maxcardinality() ? 1000 : 0;
            int[][] millionths = new int[26][26];
            for (double[] edge : vector.edges()) {
                int u = (int) edge[0];
                int v = (int) edge[1];
                millionths[u][v] = (int) Math.round((edge[2] + bonus) * 1e6);
                millionths[v][u] = millionths[u][v];
            }
            double weight = Graphs.weigh(Blossom.match(millionths), millionths) / 1e6;
            long edges = bonus == 0 ? 0 : Math.round(weight / bonus);
            assertThat(weight - edges * bonus).as(vector.name()).isCloseTo(vector.weight(), within(1e-5));
        });
    }

    @Test
    void refusesWeightsThatAreNoGraph() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Blossom.match(new int[][] {{0, 1}, {2, 0}}))
                .withMessageContaining("symmetric");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Blossom.match(new int[][] {{0, 1}}))
                .withMessageContaining("square");
    }
}
