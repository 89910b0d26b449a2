package org.deskmates.kafka;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Creates the missing topics in the background, so that a service starts while the broker is away. */
@Startup
@Singleton
public class TopicCreator {
    private final CountDownLatch created = new CountDownLatch(1);

    TopicCreator(
            KafkaClients clients,
            Workers workers,
            @ConfigProperty(name = "deskmates.topics.partitions") int partitions,
            @ConfigProperty(name = "deskmates.topics.replication") int replication,
            @ConfigProperty(name = "deskmates.topics.retention") Duration retention) {
        RecordSize size = RecordSize.configured();
        List<NewTopic> topics = Arrays.stream(Topic.values())
                .map(topic -> topic.definition(partitions, replication, retention, size))
                .toList();
        workers.once("topic-creator", () -> create(clients, topics));
        workers.once("tombstones", () -> keepTombstones(clients, topics));
    }

    private void create(KafkaClients clients, List<NewTopic> topics) throws InterruptedException, ExecutionException {
        try (Admin admin = clients.admin()) {
            Set<String> existing = admin.listTopics().names().get();
            List<NewTopic> missing = topics.stream()
                    .filter(topic -> !existing.contains(topic.name()))
                    .toList();
            for (KafkaFuture<Void> creation :
                    admin.createTopics(missing).values().values()) {
                try {
                    creation.get();
                } catch (ExecutionException e) {
                    unlessHarmless(e);
                }
            }
        }
        created.countDown();
    }

    private static void unlessHarmless(ExecutionException refusal) throws ExecutionException {
        Throwable cause = refusal.getCause();
        // Another service was first, or an operator manages the topics and allows no service to.
        if (cause instanceof TopicExistsException || cause instanceof AuthorizationException) {
            return;
        }
        // Its subclasses are about other things, such as too few brokers.
        if (cause instanceof PolicyViolationException
                || (cause != null && cause.getClass() == InvalidConfigurationException.class)) {
            throw new InvalidConfigurationException("The broker refuses a topic's settings: " + cause.getMessage()
                    + " Lower " + RecordSize.VARIABLE + " if it allows less, or create the topics yourself.");
        }
        throw refusal;
    }

    private void keepTombstones(KafkaClients clients, List<NewTopic> topics)
            throws InterruptedException, ExecutionException {
        await();
        try (Admin admin = clients.admin()) {
            // One that ACLs hide from this service is left to the others.
            Set<String> visible = admin.listTopics().names().get();
            for (NewTopic topic : topics) {
                if (visible.contains(topic.name())
                        && topic.configs().containsKey(TopicConfig.DELETE_RETENTION_MS_CONFIG)) {
                    Tombstones.keepOn(topic.name(), admin);
                }
            }
        }
    }

    /** A send before this returns could make the broker create a topic with its own defaults. */
    void await() throws InterruptedException {
        created.await();
    }
}
