package org.deskmates.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.deskmates.json.Json;

/** A record on a topic. */
public record Event(ConsumerRecord<String, byte[]> record) {
    /** Empty where there is none. */
    public String key() {
        return record.key() == null ? "" : record.key();
    }

    public boolean isTombstone() {
        return record.value() == null;
    }

    /** Empty for a tombstone. */
    public String text() {
        return isTombstone() ? "" : new String(record.value(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return Json.read(record.value(), JsonNode.class);
    }

    /** Empty where there is none. */
    public String header(String name) {
        Header header = record.headers().lastHeader(name);
        return header == null || header.value() == null ? "" : new String(header.value(), StandardCharsets.UTF_8);
    }
}
