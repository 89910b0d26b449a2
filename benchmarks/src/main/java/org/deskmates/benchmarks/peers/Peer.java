package org.deskmates.benchmarks.peers;

import java.util.Optional;
import org.deskmates.model.Quality;
import org.deskmates.score.Classroom;

/** A general solver with a model of our objective: keep the rules, then leave out fewest, then score highest. */
public interface Peer {
    /** A layout, and what the peer's own model makes of it. */
    record Claim(int[] seatOf, Quality quality) {}

    /** What came of a run, which is nothing where no layout kept the rules, and the CPU time that it took. */
    record Attempt(Optional<Claim> claim, long nanos) {}

    String name();

    Attempt seat(Classroom classroom, long cpuNanos);
}
