package org.deskmates.kafka;

import java.time.Duration;
import org.jboss.logging.Logger;

/** A background thread that repeats one step until it is closed, and pauses after a step that failed. */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final Duration PAUSE = Duration.ofMillis(500);

    @FunctionalInterface
    public interface Step {
        void take() throws Exception;
    }

    private final Thread thread;
    private volatile boolean closed;

    public Worker(String name, Step step) {
        thread = new Thread(() -> repeat(name, step), name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    private void repeat(String name, Step step) {
        while (!closed && untilItWorks(name, step)) {
            LOG.tracef("%s took a step", name);
        }
    }

    /** Takes a step again and again until it succeeds; false if the thread is interrupted first. */
    public static boolean untilItWorks(String name, Step step) {
        for (int failures = 0; !Thread.currentThread().isInterrupted(); failures++) {
            try {
                step.take();
                if (failures > 0) {
                    LOG.infof("%s works again", name);
                }
                return true;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (Exception e) {
                if (failures % 120 == 0 && !Thread.currentThread().isInterrupted()) {
                    LOG.warnf(Redacted.of(e), "%s failed, and will keep trying", name);
                }
                pause();
            }
        }
        return false;
    }

    private static void pause() {
        try {
            Thread.sleep(PAUSE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
    }
}
