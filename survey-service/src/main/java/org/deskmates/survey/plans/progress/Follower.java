package org.deskmates.survey.plans.progress;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.deskmates.kafka.Acknowledgement;
import org.deskmates.kafka.Arrival;
import org.deskmates.kafka.Redacted;
import org.deskmates.kafka.Workers;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.db.StorageException;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Follows the topics: a batch is one transaction, tried until the database has it. */
@Singleton
public class Follower {
    private static final Logger LOG = Logger.getLogger(Follower.class);

    private final Database database;
    private final Progress progress;
    private volatile boolean stopped;

    Follower(Database database, Progress progress) {
        this.database = database;
        this.progress = progress;
    }

    @Incoming("events")
    @Blocking
    public Uni<Void> receive(ConsumerRecords<String, byte[]> batch) {
        return Acknowledgement.after(() -> follow(batch));
    }

    private void follow(ConsumerRecords<String, byte[]> batch) {
        List<Arrival> arrivals = new ArrayList<>();
        batch.forEach(record -> arrivals.add(new Arrival(record)));
        // One order of keys makes a deadlock, which is tried again, rare. The sort keeps each key's own order.
        arrivals.sort(Comparator.comparing(arrival -> Objects.requireNonNullElse(arrival.key(), "")));
        boolean noted = Workers.untilItWorks("Noting progress", () -> {
            if (!stopped) {
                note(arrivals);
            }
        });
        if (!noted || stopped) {
            throw new CancellationException("The service is stopping");
        }
    }

    /** Where a record is at fault and not the database, finds it by halving the batch and sets it aside. */
    private void note(List<Arrival> arrivals) {
        try {
            database.atomically(() -> progress.note(arrivals));
        } catch (RuntimeException e) {
            if (e instanceof StorageException storage && storage.isPassing()) {
                throw e;
            }
            if (arrivals.size() > 1) {
                note(arrivals.subList(0, arrivals.size() / 2));
                note(arrivals.subList(arrivals.size() / 2, arrivals.size()));
                return;
            }
            Arrival bad = arrivals.get(0);
            LOG.warnf(e instanceof ProblemException ? null : Redacted.of(e), "Set %s aside", bad);
            ProblemException refusal = e instanceof ProblemException known ? known : bad.notAnEvent();
            database.atomically(() -> progress.setAside(bad, refusal.problem()));
        }
    }

    void stop(@Observes ShutdownEvent event) {
        stopped = true;
    }
}
