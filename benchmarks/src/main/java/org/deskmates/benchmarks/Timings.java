package org.deskmates.benchmarks;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Repeated measurements in nanoseconds. */
public record Timings(long[] nanos) {
    public Timings {
        nanos = Arrays.stream(nanos).sorted().toArray();
    }

    /** Times one turn after another by the wall clock. */
    public static Timings of(int turns, IntConsumer turn) {
        long[] nanos = new long[turns];
        for (int i = 0; i < turns; i++) {
            long started = System.nanoTime();
            turn.accept(i);
            nanos[i] = System.nanoTime() - started;
        }
        return new Timings(nanos);
    }

    public long median() {
        return nanos[nanos.length / 2];
    }

    /** By nearest rank. */
    public long p95() {
        return nanos[(95 * nanos.length + 99) / 100 - 1];
    }

    public long longest() {
        return nanos[nanos.length - 1];
    }
}
