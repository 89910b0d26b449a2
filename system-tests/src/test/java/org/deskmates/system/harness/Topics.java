package org.deskmates.system.harness;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The topics as an outside system sees them, through the plain Kafka client. Reading starts at the beginning. */
public record Topics(String bootstrapServers) {
    private static final Duration POLL = Duration.ofMillis(100);

    /** Every record that is on the topic now; those of one key are in order. */
    public List<Event> read(String topic) {
        try (KafkaConsumer<String, byte[]> consumer = consumer(topic)) {
            Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
            List<Event> events = new ArrayList<>();
            Instant deadline = Instant.now().plus(Patience.USUAL);
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                consumer.poll(POLL).forEach(record -> events.add(new Event(record)));
                giveUpAfter(deadline, topic);
            }
            return events;
        }
    }

    public List<Event> read(String topic, String key) {
        return read(topic).stream().filter(event -> event.key().equals(key)).toList();
    }

    /** The first record that passes the test, which is asked of every other test's records too. */
    public Event await(String topic, Predicate<Event> wanted) {
        try (KafkaConsumer<String, byte[]> consumer = consumer(topic)) {
            Instant deadline = Instant.now().plus(Patience.USUAL);
            while (true) {
                for (var record : consumer.poll(POLL)) {
                    if (wanted.test(new Event(record))) {
                        return new Event(record);
                    }
                }
                giveUpAfter(deadline, topic);
            }
        }
    }

    /** Writes a record. The value is null, bytes, text, or anything else as JSON. */
    public RecordMetadata send(String topic, String key, Object value, Map<String, String> headers) {
        var record = new ProducerRecord<>(topic, key, value == null ? null : Api.bytes(value));
        headers.forEach((name, text) -> record.headers().add(name, text.getBytes(StandardCharsets.UTF_8)));
        try (var producer = producer()) {
            return Unchecked.get(() -> producer.send(record).get());
        }
    }

    public void sendTombstoneToEachPartition(String topic, String key) {
        try (var producer = producer()) {
            for (var partition : producer.partitionsFor(topic)) {
                Unchecked.get(() -> producer.send(new ProducerRecord<>(topic, partition.partition(), key, null))
                        .get());
            }
        }
    }

    private KafkaProducer<String, byte[]> producer() {
        Map<String, Object> settings = Map.of("bootstrap.servers", bootstrapServers, "max.request.size", 30 << 20);
        return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    /** The caller closes it. */
    public Admin admin() {
        return Admin.create(Map.of("bootstrap.servers", bootstrapServers));
    }

    /** A consumer of every partition, in no group. The caller closes it. */
    public KafkaConsumer<String, byte[]> consumer(String... topics) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                bootstrapServers,
                "auto.offset.reset",
                "earliest",
                "allow.auto.create.topics",
                false,
                "fetch.max.wait.ms",
                100);
        var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        List<TopicPartition> partitions = Stream.of(topics)
                .flatMap(topic -> consumer.partitionsFor(topic).stream())
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList();
        if (partitions.isEmpty()) {
            consumer.close();
            throw new AssertionError("There is no topic " + List.of(topics));
        }
        consumer.assign(partitions);
        return consumer;
    }

    private static void giveUpAfter(Instant deadline, String topic) {
        if (Instant.now().isAfter(deadline)) {
            throw new AssertionError("Waited in vain for a record on " + topic);
        }
    }
}
