package org.deskmates.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/**
 * The topics that this service reads and the broker does not show it. Where an operator makes the topics, that is how an
 * upgrade starts if a new one was forgotten.
 */
@Singleton
public class MissingTopics {
    private static final Logger LOG = Logger.getLogger(MissingTopics.class);

    private final Set<String> names = ConcurrentHashMap.newKeySet();

    MissingTopics(MeterRegistry meters, Config config) {
        Subscription.all(config).stream()
                .map(Subscription::topic)
                .distinct()
                .forEach(name -> Gauge.builder("deskmates.topic.missing", () -> names.contains(name) ? 1 : 0)
                        .description("1 while a topic that the service reads does not exist, or is hidden from it")
                        .tag("topic", name)
                        .register(meters));
    }

    public boolean contains(Topic topic) {
        return names.contains(topic.toString());
    }

    void missed(String name) {
        if (names.add(name)) {
            LOG.errorf(
                    "The topic %s does not exist, or this service may not see it. Create it and grant its rights, as"
                            + " docs/operations.md says under upgrading.",
                    name);
        }
    }

    void found(String name) {
        if (names.remove(name)) {
            LOG.infof("The topic %s is there now.", name);
        }
    }
}
