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
import org.apache.kafka.common.errors.AuthorizationException;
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
        List<NewTopic> topics = Arrays.stream(Topic.values())
                .map(topic -> topic.definition(partitions, replication, retention))
                .toList();
        workers.once("topic-creator", () -> create(clients, topics));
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
                    // Another service was first, or an operator manages the topics and allows no service to.
                    if (!(e.getCause() instanceof TopicExistsException
                            || e.getCause() instanceof AuthorizationException)) {
                        throw e;
                    }
                }
            }
        }
        created.countDown();
    }

    /** A send before this returns could make the broker create a topic with its own defaults. */
    void await() throws InterruptedException {
        created.await();
    }
}
