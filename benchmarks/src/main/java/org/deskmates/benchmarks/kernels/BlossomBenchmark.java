package org.deskmates.benchmarks.kernels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.matching.blossom.Blossom;
import org.deskmates.score.Classroom;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.util.SupplierUtil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Our Blossom and JGraphT's Blossom V on the same classes in turn. Building the graphs is not timed. */
@State(Scope.Thread)
public class BlossomBenchmark {
    private static final int CLASSES = 8;

    @Param({"30", "300"})
    public int pupils;

    private final List<int[][]> weights = new ArrayList<>();
    private final List<Graph<Integer, DefaultWeightedEdge>> complete = new ArrayList<>();
    private final List<Graph<Integer, DefaultWeightedEdge>> sparse = new ArrayList<>();
    private int turn;

    @Setup
    public void makeClasses() {
        for (int seed = 0; seed < CLASSES; seed++) {
            Classroom classroom = new Classroom(MadeUpClass.of(pupils, seed));
            int[][] affinity = new int[pupils][];
            Arrays.setAll(
                    affinity,
                    pupil -> IntStream.range(0, pupils)
                            .map(other -> classroom.affinity(pupil, other))
                            .toArray());
            weights.add(affinity);
            complete.add(graph(affinity, 0));
            sparse.add(graph(affinity, 1));
        }
    }

    private Graph<Integer, DefaultWeightedEdge> graph(int[][] affinity, int lightest) {
        Graph<Integer, DefaultWeightedEdge> graph =
                new SimpleWeightedGraph<>(SupplierUtil.createIntegerSupplier(pupils), DefaultWeightedEdge::new);
        for (int pupil = 0; pupil < pupils; pupil++) {
            graph.addVertex(pupil);
            for (int other = 0; other < pupil; other++) {
                if (affinity[pupil][other] >= lightest) {
                    graph.setEdgeWeight(graph.addEdge(pupil, other), affinity[pupil][other]);
                }
            }
        }
        return graph;
    }

    private <T> T next(List<T> classes) {
        turn = (turn + 1) % CLASSES;
        return classes.get(turn);
    }

    @Benchmark
    public Object ours() {
        return Blossom.match(next(weights));
    }

    @Benchmark
    public Object jgrapht() {
        return new KolmogorovWeightedPerfectMatching<>(next(complete), ObjectiveSense.MAXIMIZE).getMatching();
    }

    /** Reaches the same total only where no affinity is negative. */
    @Benchmark
    public Object jgraphtSparse() {
        return new KolmogorovWeightedMatching<>(next(sparse), ObjectiveSense.MAXIMIZE).getMatching();
    }
}
