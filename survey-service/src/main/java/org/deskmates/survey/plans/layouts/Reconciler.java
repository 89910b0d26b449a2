package org.deskmates.survey.plans.layouts;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.deskmates.kafka.Workers;
import org.deskmates.survey.platform.db.Database;

/**
 * Keeps the last record of each key on {@code seating.layouts} right. A phase that was paused, or that replays its
 * topic, may write an old revision after a newer one; this then writes the current one, or a tombstone, once more.
 */
@Singleton
class Reconciler {
    private static final int KEYS_AT_ONCE = 500;

    private final Database database;
    private final LayoutRepository layouts;
    private final CurrentLayouts currentLayouts;

    Reconciler(Database database, LayoutRepository layouts, CurrentLayouts currentLayouts) {
        this.database = database;
        this.layouts = layouts;
        this.currentLayouts = currentLayouts;
    }

    private void repair() throws InterruptedException {
        Thread.sleep(1000);
        database.atomically(() -> layouts.takeAstray(KEYS_AT_ONCE).forEach(currentLayouts::publish));
    }

    void start(@Observes StartupEvent event, Workers workers) {
        workers.start("reconciler", this::repair);
    }
}
