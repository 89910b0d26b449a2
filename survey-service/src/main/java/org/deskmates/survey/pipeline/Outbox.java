package org.deskmates.survey.pipeline;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.deskmates.kafka.Envelope;
import org.deskmates.kafka.Sender;
import org.deskmates.kafka.Workers;
import org.deskmates.survey.db.Database;

/**
 * Sends the events that transactions have stored, as soon as they commit. One replica sends at a time and in the order
 * of storing, which for one key is the order of its revisions, since storing holds the key's lock.
 */
@Singleton
public class Outbox {
    // A trip through the broker costs far more than an event on it, so a crowd of events makes the next ones gather.
    private static final long REST_MILLIS_AN_EVENT = 15;
    private static final long LONGEST_REST_MILLIS = 400;

    private final Semaphore added = new Semaphore(1);
    private final Database database;
    private final OutboxRepository rows;
    private final Sender sender;

    Outbox(Database database, OutboxRepository rows, Sender sender, MeterRegistry meters) {
        this.database = database;
        this.rows = rows;
        this.sender = sender;
        Gauge.builder("deskmates.outbox.age", rows::secondsWaited)
                .description("How long the oldest event has waited to be sent")
                .baseUnit("seconds")
                .register(meters);
    }

    public void add(Envelope envelope) {
        rows.add(envelope);
        database.afterCommit(added::release);
    }

    /** Drops what is still unsent for these keys. Nothing is sent until the transaction ends. */
    public void discard(Collection<String> keys) {
        rows.discard(keys);
    }

    private void drain() throws InterruptedException {
        sender.awaitTopics();
        // The time limit picks up what another replica stored just before it died.
        if (added.tryAcquire(1, TimeUnit.SECONDS)) {
            added.drainPermits();
        }
        List<Envelope> sent = database.inTransaction(this::sendOldest);
        if (OutboxRepository.mayLeaveMore(sent)) {
            added.release();
        } else if (sent.size() > 1) {
            Thread.sleep(Math.min(LONGEST_REST_MILLIS, REST_MILLIS_AN_EVENT * sent.size()));
        }
    }

    private List<Envelope> sendOldest() {
        List<Envelope> envelopes = rows.takeOldest();
        try {
            if (!envelopes.isEmpty()) {
                sender.send(envelopes);
            }
            return envelopes;
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    void start(@Observes StartupEvent event, Workers workers) {
        workers.start("outbox", this::drain);
    }
}
