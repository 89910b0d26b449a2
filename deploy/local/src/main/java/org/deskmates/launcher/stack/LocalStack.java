package org.deskmates.launcher.stack;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.deskmates.launcher.Refusal;
import org.deskmates.launcher.data.FolderLock;

/** Kafka, PostgreSQL and the services on this machine. It stops when it is closed, and on Ctrl-C or SIGTERM. */
public final class LocalStack implements AutoCloseable {
    /** Generous, since a process that crashes is reported at once and only a slow one waits this out. */
    public static final Duration START_PATIENCE = Duration.ofMinutes(10);

    private static final Duration REMINDER = Duration.ofSeconds(30);

    private final FolderLock lock;
    private final Consumer<String> progress;
    private final List<Supervisor> stores;
    private final List<Supervisor> services;
    private final StackFile description;
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Instant began = Instant.now();

    public LocalStack(FolderLock lock, Blueprint blueprint, Consumer<String> progress) throws IOException {
        this.lock = lock;
        this.progress = progress;
        stores = supervisors(blueprint.stores());
        services = supervisors(blueprint.replicas());
        description = blueprint.describe();
    }

    /** Starts every process and returns once all are ready. */
    public StackFile start() throws IOException, InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "stop"));
        description.write(lock.folder());
        progress.accept("Starting Deskmates, with its data in " + lock.folder().root());
        bringUp(stores);
        bringUp(services);
        return description;
    }

    public void awaitStop() throws InterruptedException {
        closing.await();
    }

    @Override
    public synchronized void close() {
        if (closing.getCount() == 0) {
            return;
        }
        closing.countDown();
        try (lock) {
            stop(services);
            stop(stores);
            progress.accept("Deskmates has stopped.");
        } catch (IOException e) {
            progress.accept("Could not tidy " + lock.folder().run() + ": " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void bringUp(List<Supervisor> group) throws InterruptedException {
        synchronized (this) {
            if (closing.getCount() > 0) {
                group.forEach(Supervisor::start);
            }
        }
        List<Supervisor> waiting = new ArrayList<>(group);
        Instant remindAt = Instant.now().plus(REMINDER);
        while (!waiting.isEmpty()) {
            if (closing.await(200, TimeUnit.MILLISECONDS)) {
                throw new InterruptedException();
            }
            waiting.removeIf(this::announceIfUp);
            if (!waiting.isEmpty() && Instant.now().isAfter(remindAt)) {
                remind(waiting);
                remindAt = Instant.now().plus(REMINDER);
            }
        }
    }

    private boolean announceIfUp(Supervisor supervisor) {
        boolean up = supervisor.hasComeUp();
        if (up) {
            double seconds = Duration.between(began, Instant.now()).toMillis() / 1000.0;
            progress.accept(String.format(Locale.ROOT, "  %-22s up after %4.1f s", supervisor.name(), seconds));
        }
        return up;
    }

    private void remind(List<Supervisor> waiting) {
        List<String> names = waiting.stream().map(Supervisor::name).toList();
        String logs = " (see " + lock.folder().log(names.get(0)) + ")";
        if (Instant.now().isAfter(began.plus(START_PATIENCE))) {
            throw Refusal.failed(
                    "not ready after " + START_PATIENCE.toMinutes() + " minutes: " + String.join(", ", names) + logs);
        }
        progress.accept("  still waiting for " + String.join(", ", names) + logs);
    }

    private static void stop(List<Supervisor> group) throws InterruptedException {
        group.forEach(Supervisor::askToStop);
        for (Supervisor supervisor : group) {
            supervisor.awaitStop();
        }
    }

    private List<Supervisor> supervisors(List<? extends Program> programs) {
        return programs.stream()
                .map(program -> new Supervisor(program, lock.folder(), progress))
                .toList();
    }
}
