package org.deskmates.kafka;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.deskmates.json.Json;
import org.deskmates.model.ProblemException;
import org.jspecify.annotations.Nullable;

/** A record on its way out, with its CloudEvents headers. None holds a time, so an event sent again is the same. */
public record Envelope(Topic topic, @Nullable String key, Map<String, String> headers, byte @Nullable [] value) {
    static final String TYPE = "ce_type";
    static final String SUBJECT = "ce_subject";

    /** An event about one revision of a plan. */
    public static Envelope of(Topic topic, @Nullable String key, @Nullable String planId, long revision, Object event) {
        byte[] value = Json.bytes(event);
        RecordSize limit = RecordSize.configured();
        if (value.length > limit.valueBytes()) {
            throw new ProblemException(limit.refusal(topic, value.length));
        }
        return holding(topic, key, planId, String.valueOf(revision), value);
    }

    /** Says that a key has no layout any more. */
    public static Envelope tombstone(String key) {
        return new Envelope(Topic.LAYOUTS, key, Map.of(), null);
    }

    /** The occasion tells apart the events of one key and plan. */
    public static Envelope holding(
            Topic topic, @Nullable String key, @Nullable String planId, String occasion, byte @Nullable [] value) {
        String identity = String.join("\n", topic.toString(), key, planId, occasion);
        Map<String, String> headers = new TreeMap<>();
        headers.put("content-type", "application/json");
        headers.put("ce_specversion", "1.0");
        headers.put(
                "ce_id",
                UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                        .toString());
        headers.put("ce_source", "urn:deskmates");
        headers.put(TYPE, topic.eventType());
        if (planId != null) {
            headers.put(SUBJECT, planId);
        }
        return new Envelope(topic, key, headers, value);
    }

    public Envelope with(Map<String, String> more) {
        Map<String, String> all = new TreeMap<>(headers);
        all.putAll(more);
        return new Envelope(topic, key, all, value);
    }

    ProducerRecord<String, byte[]> toRecord() {
        ProducerRecord<String, byte[]> record = new ProducerRecord<>(topic.toString(), key, value);
        new TreeMap<>(headers)
                .forEach((name, text) -> record.headers().add(name, text.getBytes(StandardCharsets.UTF_8)));
        return record;
    }
}
