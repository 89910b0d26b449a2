package org.deskmates.kafka;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.deskmates.events.PlanEvent;
import org.deskmates.events.RevisionsWithdrawn;
import org.deskmates.model.ProblemException;
import org.jboss.logging.Logger;

/** Which revisions an erasure has withdrawn, so that replaying a topic cannot publish them again. */
@Singleton
class Withdrawals {
    private static final Logger LOG = Logger.getLogger(Withdrawals.class);
    private static final TopicPartition PARTITION = new TopicPartition(Topic.WITHDRAWALS.toString(), 0);

    private final Map<String, Long> upTo = new ConcurrentHashMap<>();
    private final CompletableFuture<Void> caughtUp = new CompletableFuture<>();
    private final KafkaClients clients;
    private final TopicCreator topics;

    Withdrawals(KafkaClients clients, TopicCreator topics, Workers workers) {
        this.clients = clients;
        this.topics = topics;
        workers.start("withdrawals", this::follow);
    }

    /** Waits until the topic has been read once to its end. */
    boolean cover(PlanEvent event) {
        caughtUp.join();
        return event.revision() <= upTo.getOrDefault(event.request().key().toString(), 0L);
    }

    private void follow() throws InterruptedException {
        topics.await();
        try (Consumer<String, byte[]> reader = clients.reader()) {
            follow(reader);
        }
    }

    private void follow(Consumer<String, byte[]> reader) throws InterruptedException {
        try {
            reader.assign(List.of(PARTITION));
            long end = reader.endOffsets(List.of(PARTITION)).getOrDefault(PARTITION, 0L);
            while (true) {
                if (!caughtUp.isDone() && reader.position(PARTITION) >= end) {
                    caughtUp.complete(null);
                }
                reader.poll(Duration.ofSeconds(1)).forEach(record -> note(new Arrival(record)));
            }
        } catch (InterruptException e) {
            // The reader cannot be closed while the thread counts as interrupted.
            Thread.interrupted();
            throw new InterruptedException();
        }
    }

    private void note(Arrival arrival) {
        try {
            String key = arrival.key();
            if (key != null) {
                upTo.merge(key, arrival.read(RevisionsWithdrawn.class).revision(), Math::max);
            }
        } catch (ProblemException e) {
            LOG.warnf("Skipped %s, which is no withdrawal", arrival);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        caughtUp.cancel(false);
    }
}
