package org.deskmates.benchmarks.pipeline;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.deskmates.benchmarks.PhaseRun;
import org.deskmates.json.Json;
import org.deskmates.kafka.Topic;
import org.deskmates.model.PlanRequest;

/** Many plans at once, timed from the first request until an outside consumer has read the last layout. */
record Batch(int plans, long nanos, Map<String, Long> cpuNanos) {
    static final int SENDERS = 4;
    private static final Duration SILENCE = Duration.ofMinutes(2);

    static Batch run(RunningStack stack, List<PlanRequest> requests) throws IOException {
        List<byte[]> bodies = requests.stream().map(Json::bytes).toList();
        return until(stack, bodies.size(), () -> forEach(bodies, SENDERS, stack.client()::submit));
    }

    /** Starts the work, and waits for the layouts of so many keys. */
    static Batch until(RunningStack stack, int keys, Supplier<CompletableFuture<Void>> work) throws IOException {
        try (KafkaConsumer<String, byte[]> layouts = fromNowOn(stack, Topic.LAYOUTS)) {
            Set<String> seen = new HashSet<>();
            Usage before = stack.usage();
            long started = System.nanoTime();
            CompletableFuture<Void> sent = work.get();
            for (long heard = started; seen.size() < keys && !sent.isCompletedExceptionally(); ) {
                for (var layout : layouts.poll(Duration.ofSeconds(1))) {
                    seen.add(layout.key());
                    heard = System.nanoTime();
                }
                if (System.nanoTime() - heard > SILENCE.toNanos()) {
                    throw new IOException(keys - seen.size() + " layouts did not arrive");
                }
            }
            sent.join();
            long nanos = System.nanoTime() - started;
            Usage after = stack.usage();
            return new Batch(
                    keys,
                    nanos,
                    Usage.PROCESSES.stream()
                            .collect(Collectors.toMap(name -> name, name -> after.cpuNanosSince(before, name))));
        }
    }

    /** Both as one. */
    Batch and(Batch other) {
        Map<String, Long> both = new HashMap<>(cpuNanos);
        other.cpuNanos.forEach((process, used) -> both.merge(process, used, Long::sum));
        return new Batch(plans + other.plans, nanos + other.nanos, both);
    }

    /** Classes a second where the phases are called directly, on as many threads as there are cores. */
    static double rateInOneProcess(List<PlanRequest> requests) {
        return rateInOneProcess(requests, Runtime.getRuntime().availableProcessors());
    }

    static double rateInOneProcess(List<PlanRequest> requests, int threads) {
        long started = System.nanoTime();
        forEach(requests, threads, PhaseRun::of).join();
        return requests.size() * 1e9 / (System.nanoTime() - started);
    }

    static <T> CompletableFuture<Void> forEach(List<T> items, int threads, Consumer<T> action) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        CompletableFuture<?>[] calls = items.stream()
                .map(item -> CompletableFuture.runAsync(() -> action.accept(item), pool))
                .toArray(CompletableFuture[]::new);
        pool.shutdown();
        return CompletableFuture.allOf(calls);
    }

    static KafkaConsumer<String, byte[]> fromNowOn(RunningStack stack, Topic topic) {
        KafkaConsumer<String, byte[]> consumer = new KafkaConsumer<>(
                Map.<String, Object>of(ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG, stack.kafka()),
                new StringDeserializer(),
                new ByteArrayDeserializer());
        List<TopicPartition> partitions = consumer.partitionsFor(topic.toString()).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList();
        consumer.assign(partitions);
        consumer.endOffsets(partitions).forEach(consumer::seek);
        return consumer;
    }

    double rate() {
        return plans * 1e9 / nanos;
    }

    long cpuNanosEach(String process) {
        return cpuNanos.getOrDefault(process, 0L) / plans;
    }
}
