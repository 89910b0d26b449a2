package org.deskmates.benchmarks.pipeline;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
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

/** Many classes sent at once, timed from the first POST until an outside consumer has read the last layout. */
record Batch(int classes, long nanos, Usage before, Usage after) {
    static final int SENDERS = 4;
    private static final Duration SILENCE = Duration.ofMinutes(2);

    static Batch run(RunningStack stack, List<PlanRequest> requests) throws IOException {
        List<byte[]> bodies = requests.stream().map(Json::bytes).toList();
        Set<String> awaited = requests.stream()
                .map(request -> request.key().toString())
                .collect(Collectors.toCollection(HashSet::new));
        try (KafkaConsumer<String, byte[]> layouts = fromNowOn(stack, Topic.LAYOUTS)) {
            Usage before = stack.usage();
            long started = System.nanoTime();
            CompletableFuture<Void> sent = forEach(bodies, SENDERS, stack.client()::submit);
            for (long heard = started; !awaited.isEmpty() && !sent.isCompletedExceptionally(); ) {
                for (var layout : layouts.poll(Duration.ofSeconds(1))) {
                    awaited.remove(layout.key());
                    heard = System.nanoTime();
                }
                if (System.nanoTime() - heard > SILENCE.toNanos()) {
                    throw new IOException(awaited.size() + " layouts did not arrive");
                }
            }
            sent.join();
            return new Batch(requests.size(), System.nanoTime() - started, before, stack.usage());
        }
    }

    /** Classes a second where the phases are called directly, on as many threads as there are cores. */
    static double rateInOneProcess(List<PlanRequest> requests) {
        long started = System.nanoTime();
        forEach(requests, Runtime.getRuntime().availableProcessors(), PhaseRun::of)
                .join();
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
        return classes * 1e9 / nanos;
    }

    long cpuNanosEach(String process) {
        return after.cpuNanosSince(before, process) / classes;
    }
}
