package org.deskmates.benchmarks.kernels;

import java.util.Locale;
import org.deskmates.events.Matching;
import org.deskmates.events.Placement;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.matching.MatchingPhase;
import org.deskmates.model.Approach;
import org.deskmates.model.Method;
import org.deskmates.model.PlanRequest;
import org.deskmates.orientation.OrientationPhase;
import org.deskmates.placement.PlacementPhase;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each service's phase on one made-up class in the standard room. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the setup.
public class PhaseBenchmark {
    @Param({"classic", "best"})
    public String method;

    @Param({"30", "100", "300", "500"})
    public int pupils;

    private PlanRequest request;
    private Matching matching;
    private Placement placement;

    @Setup
    public void runEarlierPhases() {
        request = MadeUpClass.of(pupils, 0).withApproach(Approach.of(Method.valueOf(method.toUpperCase(Locale.ROOT))));
        matching = matching();
        placement = placement();
    }

    @Benchmark
    public Matching matching() {
        return MatchingPhase.match(request);
    }

    @Benchmark
    public Placement placement() {
        return PlacementPhase.place(request, matching);
    }

    @Benchmark
    public Object orientation() {
        return OrientationPhase.orient(request, matching, placement);
    }
}
