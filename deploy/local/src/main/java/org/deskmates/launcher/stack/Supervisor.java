package org.deskmates.launcher.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.deskmates.launcher.Refusal;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.PidFile;
import org.jspecify.annotations.Nullable;

/** Keeps one program running until it is told to stop. */
final class Supervisor {
    private static final Duration TICK = Duration.ofMillis(250);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);
    private static final Duration SETTLED = Duration.ofSeconds(10);
    private static final int TRIES_AT_FIRST_START = 3;

    private final Program program;
    private final DataFolder folder;
    private final Consumer<String> progress;
    private final Log log;
    private final Thread thread;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private volatile boolean hasBeenReady;
    private volatile boolean started;
    private volatile @Nullable Refusal failure;

    Supervisor(Program program, DataFolder folder, Consumer<String> progress) {
        this.program = program;
        this.folder = folder;
        this.progress = progress;
        log = new Log(folder.log(program.name()));
        thread = new Thread(this::supervise, program.name());
    }

    String name() {
        return program.name();
    }

    void start() {
        thread.start();
    }

    /** Whether the program has come up; refuses where it never will. */
    boolean hasComeUp() {
        Refusal refusal = failure;
        if (refusal != null) {
            throw refusal;
        }
        hasBeenReady = hasBeenReady || (started && program.isReady());
        return hasBeenReady;
    }

    void askToStop() {
        stopping.countDown();
    }

    void awaitStop() throws InterruptedException {
        thread.join();
    }

    private void supervise() {
        try {
            program.prepare();
            keepRunning();
        } catch (Refusal e) {
            failure = e;
        } catch (IOException | InterruptedException | RuntimeException e) {
            failure = Refusal.failed(name() + " could not be started: " + e);
        }
    }

    private void keepRunning() throws IOException, InterruptedException {
        Duration pause = TICK;
        for (int tries = 1; stopping.getCount() > 0; tries++) {
            Instant start = Instant.now();
            String ending = runOnce();
            boolean settled = Instant.now().isAfter(start.plus(SETTLED));
            pause = settled ? TICK : min(pause.multipliedBy(2), LONGEST_PAUSE);
            if (isStoppedWithin(pause)) {
                return;
            }
            if (!hasBeenReady && tries == TRIES_AT_FIRST_START) {
                throw Refusal.failed(name() + " does not start: " + log.cause());
            }
            while (Files.exists(folder.holdFile(name()))) {
                if (isStoppedWithin(TICK)) {
                    return;
                }
            }
            progress.accept(name() + " " + ending + "; starting it again. Its log is " + log.file());
        }
    }

    /** Runs the program to its end and says how it ended. A full disk is a reason to try again, not to give up. */
    private String runOnce() throws InterruptedException {
        Process process = null;
        try {
            process = Tether.start(program.command(), program.stopSignal(), log.file());
            PidFile.write(folder.pidFile(name()), process.toHandle());
            started = true;
            while (!process.waitFor(TICK.toMillis(), TimeUnit.MILLISECONDS)) {
                if (stopping.getCount() == 0 || program.isLingering()) {
                    Tether.release(process);
                }
                log.rotate();
            }
            Files.deleteIfExists(folder.pidFile(name()));
            return "ended with code " + process.exitValue();
        } catch (IOException e) {
            if (process != null) {
                Tether.release(process);
                process.waitFor();
            }
            return "could not run (" + e.getMessage() + ")";
        }
    }

    private boolean isStoppedWithin(Duration wait) throws InterruptedException {
        return stopping.await(wait.toMillis(), TimeUnit.MILLISECONDS);
    }

    private static Duration min(Duration a, Duration b) {
        return a.compareTo(b) < 0 ? a : b;
    }
}
