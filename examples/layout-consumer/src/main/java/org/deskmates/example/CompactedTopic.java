package org.deskmates.example;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** The values are kept in memory, so each start reads all of the compacted topic, in no consumer group. */
final class CompactedTopic<T extends CurrentRecords.Revised> {
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

    private final ObjectMapper json = new ObjectMapper().registerModule(new JavaTimeModule());
    private final CurrentRecords<T> current = new CurrentRecords<>();
    private final Consumer<String, byte[]> consumer;
    private final Class<T> type;

    CompactedTopic(Consumer<String, byte[]> consumer, String topic, Class<T> type) {
        this.consumer = consumer;
        this.type = type;
        List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        if (partitions.isEmpty()) {
            throw new KafkaException("There is no such topic. Start Deskmates first.");
        }
        consumer.assign(partitions);
        consumer.seekToBeginning(partitions);
    }

    /** Never returns. Tells each key's new value, which is empty after a tombstone. */
    void follow(BiConsumer<String, Optional<T>> changed) {
        while (true) {
            for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
                if (take(record)) {
                    changed.accept(
                            record.key(), Optional.ofNullable(current.byKey().get(record.key())));
                }
            }
        }
    }

    /** Each key's value, once everything is read that the topic holds now. */
    Map<String, T> readToEnd() {
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
        Instant heard = Instant.now();
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
            records.forEach(this::take);
            if (!records.isEmpty()) {
                heard = Instant.now();
            } else if (Instant.now().isAfter(heard.plus(LONGEST_SILENCE))) {
                throw new KafkaException("The broker stopped answering before the end of the topic.");
            }
        }
        return current.byKey();
    }

    private boolean take(ConsumerRecord<String, byte[]> record) {
        if (record.key() == null) {
            return false;
        }
        if (record.value() == null) {
            return current.remove(record.key());
        }
        try {
            T value = json.readValue(record.value(), type);
            return value != null && current.put(record.key(), value);
        } catch (IOException e) {
            System.err.println("Skipped offset " + record.offset() + " of partition " + record.partition());
            return false;
        }
    }
}
