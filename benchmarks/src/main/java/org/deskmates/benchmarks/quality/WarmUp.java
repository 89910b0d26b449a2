package org.deskmates.benchmarks.quality;

import org.deskmates.benchmarks.PhaseRun;
import org.deskmates.benchmarks.classes.MadeUpRoom;
import org.deskmates.model.Approach;
import org.deskmates.model.Effort;
import org.deskmates.model.Method;
import org.deskmates.model.Pairing;
import org.deskmates.model.PlanRequest;

/** Lets the JIT compiler see every method first, as it has in a service that has run for a while. */
public final class WarmUp {
    private static final int CLASSES = 400;

    private WarmUp() {}

    public static void run() {
        Approach quick = new Approach(Method.BEST, Pairing.WEIGHTED, Effort.QUICK, 0);
        MadeUpRoom[] rooms = MadeUpRoom.values();
        for (int seed = 0; seed < CLASSES; seed++) {
            PhaseRun.of(rooms[seed % rooms.length].seat(28, seed).withApproach(quick));
            PlanRequest pairs = MadeUpRoom.PAIRS.seat(24, seed);
            PhaseRun.of(pairs.withApproach(Approach.of(seed % 4 == 0 ? Method.EXACT : Method.CLASSIC)));
        }
    }
}
