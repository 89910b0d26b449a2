package org.deskmates.benchmarks;

import java.lang.management.ManagementFactory;
import org.deskmates.events.Matching;
import org.deskmates.events.Placement;
import org.deskmates.events.Seating;
import org.deskmates.matching.MatchingPhase;
import org.deskmates.model.PlanRequest;
import org.deskmates.orientation.OrientationPhase;
import org.deskmates.placement.PlacementPhase;

/** The three services' phases called one after the other, with the CPU time that each took on this thread. */
public record PhaseRun(
        Matching matching,
        Placement placement,
        Seating seating,
        long matchingNanos,
        long placementNanos,
        long orientationNanos) {

    public static PhaseRun of(PlanRequest request) {
        long started = cpuNanos();
        Matching matching = MatchingPhase.match(request);
        long matched = cpuNanos();
        Placement placement = PlacementPhase.place(request, matching);
        long placed = cpuNanos();
        Seating seating = OrientationPhase.orient(request, matching, placement);
        return new PhaseRun(matching, placement, seating, matched - started, placed - matched, cpuNanos() - placed);
    }

    public static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    public long nanos() {
        return matchingNanos + placementNanos + orientationNanos;
    }
}
