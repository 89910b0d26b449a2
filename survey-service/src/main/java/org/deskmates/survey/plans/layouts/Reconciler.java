package org.deskmates.survey.plans.layouts;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.deskmates.kafka.MissingTopics;
import org.deskmates.kafka.Topic;
import org.deskmates.kafka.Workers;
import org.deskmates.survey.plans.lessons.LessonRecords;
import org.deskmates.survey.platform.db.Database;

/**
 * Keeps the last record of each key on {@code seating.layouts} and {@code seating.lessons} right.
 * A phase that was paused, or that replays its
 * topic, may write an old revision after a newer one; this then writes the current one, or a tombstone, once more.
 */
@Singleton
class Reconciler {
    private static final int KEYS_AT_ONCE = 500;

    private final Database database;
    private final LayoutRepository layouts;
    private final CurrentLayouts currentLayouts;
    private final LessonRecords lessons;
    private final MissingTopics missing;

    Reconciler(
            Database database,
            LayoutRepository layouts,
            CurrentLayouts currentLayouts,
            LessonRecords lessons,
            MissingTopics missing) {
        this.database = database;
        this.layouts = layouts;
        this.currentLayouts = currentLayouts;
        this.lessons = lessons;
        this.missing = missing;
    }

    private void repair() throws InterruptedException {
        Thread.sleep(1000);
        database.atomically(() -> layouts.takeAstray(KEYS_AT_ONCE).forEach(currentLayouts::publish));
        if (!missing.contains(Topic.LESSONS)) {
            database.atomically(() -> lessons.repair(KEYS_AT_ONCE));
        }
    }

    void start(@Observes StartupEvent event, Workers workers) {
        workers.start("reconciler", this::repair);
    }
}
