package org.deskmates.survey.pipeline;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.deskmates.events.LayoutPublished;
import org.deskmates.events.Seating;
import org.deskmates.events.SurveyClosed;
import org.deskmates.json.Json;
import org.deskmates.kafka.Envelope;
import org.deskmates.kafka.Topic;
import org.deskmates.kafka.Worker;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanRepository;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the last record of each key on {@code seating.layouts} right. A phase that was paused, or that replays its
 * topic, may write an old revision after a newer one; this then writes the current one, or a tombstone, once more.
 */
@Singleton
public class Reconciler {
    private static final int KEYS_AT_ONCE = 500;

    private final Worker worker = new Worker("reconciler", this::repair);
    private final Database database;
    private final LayoutRepository layouts;
    private final PlanRepository plans;
    private final Outbox outbox;

    Reconciler(Database database, LayoutRepository layouts, PlanRepository plans, Outbox outbox) {
        this.database = database;
        this.layouts = layouts;
        this.plans = plans;
        this.outbox = outbox;
    }

    private void repair() throws InterruptedException {
        Thread.sleep(1000);
        database.atomically(() -> layouts.takeAstray(KEYS_AT_ONCE).forEach(this::publish));
    }

    /** Sends a key's layout, or a tombstone where it has none. */
    public void publish(LayoutRepository.Current current) {
        outbox.add(event(current)
                .map(value -> Envelope.holding(
                        Topic.LAYOUTS, current.key(), current.plan(), String.valueOf(current.revision()), value))
                .orElseGet(() -> Envelope.tombstone(current.key())));
    }

    /** The value of the key's current record, as the last phase wrote it. */
    public Optional<byte[]> event(LayoutRepository.Current current) {
        return Optional.ofNullable(current.event())
                .or(() ->
                        Optional.ofNullable(current.plan()).flatMap(plans::find).map(Reconciler::event));
    }

    private static byte @Nullable [] event(Plan plan) {
        Seating seating = plan.seating();
        return seating == null
                ? null
                : Json.bytes(LayoutPublished.of(new SurveyClosed(plan.id(), plan.revision(), plan.request()), seating));
    }

    void start(@Observes StartupEvent event) {
        worker.start();
    }

    void stop(@Observes ShutdownEvent event) {
        worker.close();
    }
}
