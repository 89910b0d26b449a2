package org.deskmates.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.Config;

/**
 * Reports how many records a service's groups have yet to commit. The client's own {@code records-lag} counts from
 * what it has fetched, so it misses all that waits in the connector's queue.
 */
@Startup
@Singleton
class Lag {
    private static final Duration INTERVAL = Duration.ofSeconds(5);

    private final KafkaClients clients;
    private final TopicCreator topics;
    private final List<Subscription> subscriptions;
    private volatile Map<Subscription, Double> measured = Map.of();

    Lag(KafkaClients clients, TopicCreator topics, Workers workers, MeterRegistry meters, Config config) {
        this.clients = clients;
        this.topics = topics;
        subscriptions = Subscription.all(config);
        for (Subscription subscription : subscriptions) {
            Gauge.builder("deskmates.lag", () -> measured.getOrDefault(subscription, Double.NaN))
                    .description("Records past the group's committed offsets; every replica reports the whole group's")
                    .baseUnit("records")
                    .tags("group", subscription.group(), "topic", subscription.topic())
                    .register(meters);
        }
        workers.start("lag", this::follow);
    }

    private void follow() throws InterruptedException, ExecutionException {
        topics.await();
        Admin admin = clients.admin();
        try {
            while (true) {
                measured = measure(admin);
                Thread.sleep(INTERVAL.toMillis());
            }
        } finally {
            // An old figure would pass for the present one.
            measured = Map.of();
            admin.close(Duration.ZERO);
        }
    }

    private Map<Subscription, Double> measure(Admin admin) throws InterruptedException, ExecutionException {
        List<String> names =
                subscriptions.stream().map(Subscription::topic).distinct().toList();
        List<TopicPartition> partitions = admin.describeTopics(names).allTopicNames().get().values().stream()
                .flatMap(topic ->
                        topic.partitions().stream().map(part -> new TopicPartition(topic.name(), part.partition())))
                .toList();
        Map<TopicPartition, Long> starts = offsets(admin, partitions, OffsetSpec.earliest());
        Map<TopicPartition, Long> ends = offsets(admin, partitions, OffsetSpec.latest());
        Map<Subscription, Double> lags = new HashMap<>();
        for (String group :
                subscriptions.stream().map(Subscription::group).distinct().toList()) {
            Map<TopicPartition, OffsetAndMetadata> committed = admin.listConsumerGroupOffsets(group)
                    .partitionsToOffsetAndMetadata()
                    .get();
            ends.forEach((partition, end) -> {
                OffsetAndMetadata done = committed.get(partition);
                long next = Math.max(starts.getOrDefault(partition, 0L), done == null ? 0 : done.offset());
                lags.merge(new Subscription(group, partition.topic()), (double) Math.max(0, end - next), Double::sum);
            });
        }
        return lags;
    }

    private static Map<TopicPartition, Long> offsets(Admin admin, List<TopicPartition> partitions, OffsetSpec which)
            throws InterruptedException, ExecutionException {
        Map<TopicPartition, OffsetSpec> asked =
                partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        admin.listOffsets(asked, new ListOffsetsOptions(IsolationLevel.READ_COMMITTED))
                .all()
                .get()
                .forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
    }
}
