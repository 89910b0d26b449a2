package org.deskmates.system.faults;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Unchecked;

/** Repeats a step in the background. A step that throws ends the loop and fails the test. */
final class Loop implements AutoCloseable {
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final ScheduledFuture<?> steps;

    Loop(Duration pause, Runnable step) {
        steps = thread.scheduleWithFixedDelay(step, 0, pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    void check() {
        if (steps.isDone() && !steps.isCancelled()) {
            Unchecked.get(steps::get);
        }
    }

    /** Lets the present step finish. */
    void finish() {
        thread.shutdown();
        Patience.await("a client's last step").until(thread::isTerminated);
        check();
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
