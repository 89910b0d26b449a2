package org.deskmates.system.release;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.StringSerializer;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.Event;
import org.deskmates.system.harness.Topics;

/** A broker's topics, without the records that nobody will read again. */
record TopicDump(List<Definition> topics, List<Kept> records) {
    /** The database refers to the offsets on these, or a service reads them from the start. */
    private static final Set<String> WHOLE = Set.of("seating.layouts", "seating.withdrawals", "seating.dead-letters");

    record Definition(String name, int partitions, Map<String, String> settings) {}

    /** @param readBy the groups that have committed an offset past it */
    record Kept(
            String topic, int partition, List<String> readBy, String key, Map<String, String> headers, String value) {}

    static TopicDump of(Topics broker) throws Exception {
        try (Admin admin = broker.admin()) {
            Map<String, Map<TopicPartition, OffsetAndMetadata>> groups = new TreeMap<>();
            for (Service service : Service.values()) {
                groups.put(
                        service.toString(),
                        admin.listConsumerGroupOffsets(service.toString())
                                .partitionsToOffsetAndMetadata()
                                .get());
            }
            TopicDump dump = new TopicDump(new ArrayList<>(), new ArrayList<>());
            for (String topic : new TreeSet<>(admin.listTopics().names().get())) {
                dump.topics.add(definition(admin, topic));
                long readers = groups.values().stream()
                        .filter(offsets -> offsets.keySet().stream()
                                .anyMatch(part -> part.topic().equals(topic)))
                        .count();
                broker.read(topic).stream()
                        .map(event -> kept(event, groups))
                        .filter(kept -> WHOLE.contains(topic) || kept.readBy.size() < readers)
                        .forEach(dump.records::add);
            }
            return dump;
        }
    }

    private static Definition definition(Admin admin, String topic) throws Exception {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        Map<String, String> settings = new TreeMap<>();
        admin.describeConfigs(List.of(resource)).all().get().get(resource).entries().stream()
                .filter(entry -> entry.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG)
                .forEach(entry -> settings.put(entry.name(), entry.value()));
        int partitions = admin.describeTopics(List.of(topic))
                .allTopicNames()
                .get()
                .get(topic)
                .partitions()
                .size();
        return new Definition(topic, partitions, settings);
    }

    private static Kept kept(Event event, Map<String, Map<TopicPartition, OffsetAndMetadata>> groups) {
        var record = event.record();
        TopicPartition partition = new TopicPartition(record.topic(), record.partition());
        List<String> readBy = groups.keySet().stream()
                .filter(group -> groups.get(group)
                                .getOrDefault(partition, new OffsetAndMetadata(0))
                                .offset()
                        > record.offset())
                .toList();
        Map<String, String> headers = new LinkedHashMap<>();
        record.headers().forEach(header -> headers.put(header.key(), event.header(header.key())));
        return new Kept(
                record.topic(),
                record.partition(),
                readBy,
                record.key(),
                headers,
                event.isTombstone() ? null : event.text());
    }

    static TopicDump in(Recording recording) {
        return new TopicDump(
                recording.lines(Recording.TOPICS, Definition.class), recording.lines(Recording.RECORDS, Kept.class));
    }

    /** Fills an empty broker, and puts each group where it was. */
    void load(Topics broker) throws Exception {
        Map<String, Object> settings = Map.of("bootstrap.servers", broker.bootstrapServers(), "linger.ms", 0);
        try (Admin admin = broker.admin();
                var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            admin.createTopics(topics.stream()
                            .map(topic -> new NewTopic(topic.name, topic.partitions, (short) 1).configs(topic.settings))
                            .toList())
                    .all()
                    .get();
            Map<String, Map<TopicPartition, OffsetAndMetadata>> groups = new HashMap<>();
            for (Kept kept : records) {
                var record = new ProducerRecord<>(kept.topic, kept.partition, kept.key, kept.value);
                kept.headers.forEach((name, text) -> record.headers().add(name, text.getBytes(StandardCharsets.UTF_8)));
                long next = producer.send(record).get().offset() + 1;
                kept.readBy.forEach(group -> groups.computeIfAbsent(group, name -> new HashMap<>())
                        .put(new TopicPartition(kept.topic, kept.partition), new OffsetAndMetadata(next)));
            }
            for (var group : groups.entrySet()) {
                admin.alterConsumerGroupOffsets(group.getKey(), group.getValue())
                        .all()
                        .get();
            }
        }
    }
}
