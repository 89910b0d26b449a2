package org.deskmates.kafka;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jboss.logging.Logger;

/** A service's background threads. Each repeats one step until the service stops, and pauses after one that failed. */
@Singleton
public class Workers {
    private static final Logger LOG = Logger.getLogger(Workers.class);
    private static final Duration PAUSE = Duration.ofMillis(500);

    @FunctionalInterface
    public interface Step {
        void take() throws Exception;
    }

    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private volatile boolean stopped;

    public void start(String name, Step step) {
        inBackground(name, () -> repeat(name, step));
    }

    /** The thread ends once the step has worked. */
    void once(String name, Step step) {
        inBackground(name, () -> untilItWorks(name, step));
    }

    private void inBackground(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
    }

    private void repeat(String name, Step step) {
        while (!stopped && untilItWorks(name, step)) {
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

    void stop(@Observes ShutdownEvent event) {
        stopped = true;
        threads.forEach(Thread::interrupt);
    }
}
