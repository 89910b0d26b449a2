package org.deskmates.kafka;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.Config;

/** A topic that a service reads, and the consumer group as which it does. */
record Subscription(String group, String topic) {
    private static final Pattern TOPICS = Pattern.compile("(mp\\.messaging\\.incoming\\.[^.]+\\.)topics?");

    /** Those of every incoming channel. */
    static List<Subscription> all(Config config) {
        return StreamSupport.stream(config.getPropertyNames().spliterator(), false)
                .map(TOPICS::matcher)
                .filter(Matcher::matches)
                .flatMap(name -> config.getValues(name.group(), String.class).stream()
                        .map(topic -> new Subscription(group(config, name.group(1)), topic.strip())))
                .distinct()
                .toList();
    }

    private static String group(Config config, String channel) {
        return config.getOptionalValue(channel + "group.id", String.class)
                .or(() -> config.getOptionalValue("mp.messaging.connector.smallrye-kafka.group.id", String.class))
                .or(() -> config.getOptionalValue("kafka.group.id", String.class))
                .orElseGet(() -> config.getValue("quarkus.application.name", String.class));
    }
}
