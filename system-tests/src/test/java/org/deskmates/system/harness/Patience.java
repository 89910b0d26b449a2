package org.deskmates.system.harness;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waiting for a condition. The limits only end a test that has hung, so they allow for a very busy machine. */
public final class Patience {
    public static final Duration USUAL = Duration.ofMinutes(3);
    public static final Duration START = Duration.ofMinutes(11);

    private Patience() {}

    public static ConditionFactory await(String what) {
        return Awaitility.await(what)
                .atMost(USUAL)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .pollInSameThread()
                .dontCatchUncaughtExceptions();
    }
}
