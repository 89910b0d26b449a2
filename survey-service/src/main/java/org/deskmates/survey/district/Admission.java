package org.deskmates.survey.district;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.deskmates.kafka.Redacted;
import org.deskmates.kafka.Workers;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.charts.ChartPath;
import org.deskmates.survey.charts.seating.ClassSeating;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.db.StorageException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Lets waiting classes into the pipeline a {@link Window} at a time, so that a teacher's own plan has only those ahead of it. */
@Singleton
class Admission {
    private static final Logger LOG = Logger.getLogger(Admission.class);
    private static final int CHARTS_A_TRIP = 16;

    // A larger window can wait longer before it is topped up.
    private static final long REST_MILLIS_A_PLACE = 10;
    private static final long LONGEST_REST_MILLIS = 300;

    private static final Duration WHEN_IDLE = Duration.ofMillis(500);

    /** Undoes the transaction, and says which class was at fault. */
    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Backlog.Waiting waiting;
        private final transient Problem problem;

        Refusal(Backlog.Waiting waiting, Problem problem) {
            this.waiting = waiting;
            this.problem = problem;
        }
    }

    private final Database database;
    private final Backlog backlog;
    private final ClassSeating seating;
    private final Plans plans;
    private final Window window;

    Admission(
            Database database,
            Backlog backlog,
            ClassSeating seating,
            Plans plans,
            @ConfigProperty(name = "deskmates.term-start.window") OptionalInt window) {
        this.database = database;
        this.backlog = backlog;
        this.seating = seating;
        this.plans = plans;
        this.window = new Window(window);
    }

    private void step() throws InterruptedException {
        int size = window.size(database.inTransaction(() -> {
            backlog.hold();
            return backlog.endedWithin(Window.MEASURED_OVER);
        }));
        try {
            Thread.sleep(plans.inOneTrip(() -> admitSome(size)).toMillis());
        } catch (Refusal refusal) {
            backlog.refused(refusal.waiting, refusal.problem);
        }
    }

    /** Each has a transaction of its own, so that one class is locked at a time. Returns how long to rest. */
    private Duration admitSome(int size) {
        Duration rest = Duration.ZERO;
        for (int charts = 0; charts < CHARTS_A_TRIP && rest.isZero(); charts++) {
            rest = database.inTransaction(() -> admitOne(size));
        }
        return rest;
    }

    private Duration admitOne(int size) {
        backlog.hold();
        long running = backlog.running();
        // Slow classes may fill the window for minutes, so a term start that has none in it gets one place beyond.
        Optional<Backlog.Waiting> next =
                backlog.next().filter(waiting -> running < (waiting.alone() ? 2L * size : size));
        if (next.isEmpty()) {
            return running > 0
                    ? Duration.ofMillis(Math.min(LONGEST_REST_MILLIS, REST_MILLIS_A_PLACE * size))
                    : WHEN_IDLE;
        }
        seat(next.get()).ifPresentOrElse(plan -> backlog.started(next.get(), plan), () -> backlog.kept(next.get()));
        return Duration.ZERO;
    }

    private Optional<String> seat(Backlog.Waiting waiting) {
        try {
            return seating.startTerm(
                    waiting.caller(),
                    new ChartPath(waiting.school(), waiting.classId(), waiting.chart()),
                    waiting.publish(),
                    waiting.keepEdited());
        } catch (ProblemException e) {
            throw new Refusal(waiting, e.problem());
        } catch (RuntimeException e) {
            if (e instanceof StorageException storage && storage.isPassing()) {
                throw e;
            }
            LOG.error("A class of a term start could not be seated", Redacted.of(e));
            throw new Refusal(waiting, Problem.of(500, "internal", "Something went wrong", "The fault is in the log."));
        }
    }

    void start(@Observes StartupEvent event, Workers workers) {
        workers.start("term-starts", this::step);
    }
}
