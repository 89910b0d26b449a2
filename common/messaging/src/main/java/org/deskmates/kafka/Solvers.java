package org.deskmates.kafka;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The threads that solve a phase's records. The consumer only hands records over and reads on, so no record waits
 * because it shares a partition with a slow one, and no solve comes between two polls.
 */
@Singleton
@Identifier(Solvers.NAME)
class Solvers implements KafkaConsumerRebalanceListener {
    /** Each phase names this as its channel's rebalance listener. */
    static final String NAME = "solvers";

    /** How many schools can have a small plan solved beside the lanes. */
    private static final int SPARE_THREADS = 6;

    /** Eight times what survey-service lets one school have under way. */
    private static final long READ_AHEAD_BYTES = 32 * 1024 * 1024;

    /** What a record takes beside its value: headers, and the connector's bookkeeping. */
    private static final int OVERHEAD_BYTES = 2048;

    private record Job(
            String key,
            int bytes,
            TopicPartition partition,
            Supplier<List<Envelope>> work,
            CompletableFuture<Void> passed)
            implements Turns.Task {}

    private final ReadAhead readAhead = new ReadAhead(READ_AHEAD_BYTES);
    private final Turns<Job> turns;
    private final Dispatcher dispatcher;

    Solvers(Dispatcher dispatcher, Workers workers, @ConfigProperty(name = "deskmates.concurrency") int lanes) {
        if (lanes < 1) {
            throw new IllegalArgumentException("DESKMATES_CONCURRENCY is " + lanes + ". Set it to 1 or more.");
        }
        this.dispatcher = dispatcher;
        turns = new Turns<>(lanes);
        for (int thread = 1; thread <= lanes + SPARE_THREADS; thread++) {
            workers.start("solver-" + thread, this::solveNext);
        }
    }

    /**
     * Does the work in the record's turn. The answer completes once the broker has the envelopes, fails with what the
     * work threw, and is cancelled if the record's partition is taken away first. After a stop there is none.
     */
    CompletableFuture<Void> solve(Arrival arrival, Supplier<List<Envelope>> work) {
        byte[] value = arrival.record().value();
        int bytes = OVERHEAD_BYTES + (value == null ? 0 : value.length);
        TopicPartition partition =
                new TopicPartition(arrival.record().topic(), arrival.record().partition());
        CompletableFuture<Void> passed = new CompletableFuture<>();
        readAhead.hold(bytes);
        turns.add(new Job(Objects.requireNonNullElse(arrival.key(), ""), bytes, partition, work, passed));
        return passed;
    }

    /** Completes once another record may be handed over. */
    CompletableFuture<Void> room() {
        return readAhead.room();
    }

    private void solveNext() throws InterruptedException {
        Job job = turns.next();
        try {
            dispatcher.dispatch(job.work().get(), () -> {
                job.passed().complete(null);
                readAhead.release(job.bytes());
            });
        } catch (RuntimeException | Error e) {
            job.passed().completeExceptionally(e);
            readAhead.release(job.bytes());
        }
        if (!turns.finish(job)) {
            dispatcher.hurry();
        }
    }

    /** Whoever gets the partitions reads these records again, so solving them here would solve them twice. */
    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        for (Job job : turns.drop(waiting -> partitions.contains(waiting.partition()))) {
            job.passed().cancel(false);
            readAhead.release(job.bytes());
        }
    }
}
