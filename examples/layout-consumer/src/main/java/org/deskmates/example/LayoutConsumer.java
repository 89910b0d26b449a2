package org.deskmates.example;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Follows {@code seating.layouts}, and prints a line whenever a class's layout in a room changes. */
public final class LayoutConsumer {
    private static final String TOPIC = "seating.layouts";

    private final ObjectMapper json = new ObjectMapper();
    private final CurrentLayouts current = new CurrentLayouts();

    private LayoutConsumer() {}

    public static void main(String[] args) {
        if (args.length < 1 || args.length > 2 || args[0].startsWith("-")) {
            System.err.println("Usage: java -jar layout-consumer.jar BOOTSTRAP_SERVERS [CLIENT_PROPERTIES_FILE]");
            System.exit(2);
        }
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error");
        try (var consumer =
                new KafkaConsumer<>(settings(args), new StringDeserializer(), new ByteArrayDeserializer())) {
            new LayoutConsumer().follow(consumer);
        } catch (IOException | KafkaException e) {
            System.err.println("Cannot follow " + TOPIC + " at " + args[0] + ": " + e);
            System.exit(1);
        }
    }

    private static Properties settings(String[] args) throws IOException {
        Properties settings = new Properties();
        if (args.length == 2) {
            try (var file = Files.newBufferedReader(Path.of(args[1]))) {
                settings.load(file);
            }
        }
        settings.setProperty("bootstrap.servers", args[0]);
        settings.setProperty("allow.auto.create.topics", "false");
        settings.setProperty("auto.offset.reset", "earliest");
        return settings;
    }

    /** The layouts are kept in memory, so each start reads all of the compacted topic, in no consumer group. */
    private void follow(KafkaConsumer<String, byte[]> consumer) {
        List<TopicPartition> partitions = consumer.partitionsFor(TOPIC).stream()
                .map(partition -> new TopicPartition(TOPIC, partition.partition()))
                .toList();
        if (partitions.isEmpty()) {
            throw new KafkaException("There is no such topic. Start Deskmates first.");
        }
        consumer.assign(partitions);
        consumer.seekToBeginning(partitions);
        while (true) {
            consumer.poll(Duration.ofSeconds(1)).forEach(this::take);
        }
    }

    private void take(ConsumerRecord<String, byte[]> record) {
        if (record.value() == null) {
            if (current.remove(record.key())) {
                System.out.println(record.key() + " removed");
            }
            return;
        }
        try {
            Layout layout = json.readValue(record.value(), Layout.class);
            if (layout != null && current.put(record.key(), layout)) {
                System.out.println(record.key() + " revision " + layout.revision() + " " + layout.seats());
            }
        } catch (IOException e) {
            System.err.println("Skipped offset " + record.offset() + " of partition " + record.partition());
        }
    }
}
