package org.deskmates.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.eclipse.microprofile.config.Config;

/**
 * Reports how many records a service's groups have yet to commit. The client's own {@code records-lag} counts from
 * what it has fetched, so it misses all that waits in the connector's queue.
 */
@Startup
@Singleton
class Lag {
    private static final Duration INTERVAL = Duration.ofSeconds(5);
    private static final Duration SECOND_LOOK = Duration.ofSeconds(2);

    private final KafkaClients clients;
    private final TopicCreator topics;
    private final MissingTopics missing;
    private final List<Subscription> subscriptions;
    private final Set<String> missedOnce = new HashSet<>();
    private volatile Map<Subscription, Double> measured = Map.of();

    Lag(
            KafkaClients clients,
            TopicCreator topics,
            MissingTopics missing,
            Workers workers,
            MeterRegistry meters,
            Config config) {
        this.clients = clients;
        this.topics = topics;
        this.missing = missing;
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
        List<TopicPartition> partitions = partitions(admin);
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

    /** A missing topic is noted, and does not hide the lag on the others. */
    private List<TopicPartition> partitions(Admin admin) throws InterruptedException, ExecutionException {
        List<String> names =
                subscriptions.stream().map(Subscription::topic).distinct().toList();
        List<TopicPartition> partitions = new ArrayList<>();
        for (var topic : admin.describeTopics(names).topicNameValues().entrySet()) {
            String name = topic.getKey();
            try {
                topic.getValue()
                        .get()
                        .partitions()
                        .forEach(part -> partitions.add(new TopicPartition(name, part.partition())));
                missing.found(name);
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof UnknownTopicOrPartitionException
                        || e.getCause() instanceof TopicAuthorizationException)) {
                    throw e;
                }
                if (missedOnce.add(name)) {
                    // A broker hears of a new topic a moment after it is created, so one miss proves nothing.
                    Thread.sleep(SECOND_LOOK.toMillis());
                    return partitions(admin);
                }
                missing.missed(name);
            }
        }
        return partitions;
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
