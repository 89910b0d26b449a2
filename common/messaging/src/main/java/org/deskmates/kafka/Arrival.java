package org.deskmates.kafka;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.deskmates.json.Json;
import org.deskmates.model.Limits;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.jspecify.annotations.Nullable;

/** A record as it came in. Anything may be wrong with it. */
public record Arrival(ConsumerRecord<String, byte[]> record) {
    private static final int KEY_LENGTH = 1024;

    private record Named(@Nullable String planId) {}

    public Topic topic() {
        return Topic.named(record.topic()).orElseThrow();
    }

    /** The key, unless it is missing or could not be that of any class. */
    public @Nullable String key() {
        return plain(record.key(), KEY_LENGTH);
    }

    public @Nullable String header(String name) {
        Header header = record.headers().lastHeader(name);
        return header == null || header.value() == null ? null : new String(header.value(), StandardCharsets.UTF_8);
    }

    /** The plan that the headers name. */
    public @Nullable String subject() {
        return plain(header(Envelope.SUBJECT), Limits.ID_LENGTH);
    }

    /** The plan that the headers name or, failing that, the value. */
    public @Nullable String planId() {
        if (subject() != null || record.value() == null || record.value().length > Topic.VALUE_BYTES) {
            return subject();
        }
        try {
            Named named = Json.read(record.value(), Named.class);
            return named == null ? null : plain(named.planId(), Limits.ID_LENGTH);
        } catch (UncheckedIOException e) {
            return null;
        }
    }

    private static @Nullable String plain(@Nullable String text, int longest) {
        boolean fit = text != null
                && !text.isEmpty()
                && text.codePointCount(0, text.length()) <= longest
                && text.chars().noneMatch(Character::isISOControl);
        return fit ? text : null;
    }

    /** Whether the record says that it is the topic's event, or says nothing of its type. */
    public boolean hasKnownType() {
        String type = header(Envelope.TYPE);
        return type == null || type.equals(topic().eventType());
    }

    /** The value, which must be there, of a known type and no larger than an event can be. */
    public byte[] value() {
        if (!hasKnownType()) {
            throw unreadable("Its ce_type is not one that this version reads. Send " + topic().eventType() + ".");
        }
        if (record.value() == null) {
            throw unreadable("It has no value. Send the event as JSON.");
        }
        if (record.value().length > Topic.VALUE_BYTES) {
            throw unreadable("It has " + record.value().length + " bytes; the limit is " + Topic.VALUE_BYTES + ".");
        }
        return record.value();
    }

    /** Reads the value, ignoring unknown fields. The parser's own message is dropped, as it may quote choices. */
    public <T> T read(Class<T> type) {
        try {
            T event = Json.read(value(), type);
            if (event != null) {
                return event;
            }
        } catch (UncheckedIOException e) {
            throw notAnEvent();
        }
        throw notAnEvent();
    }

    public ProblemException notAnEvent() {
        return unreadable("It is not a whole " + topic().eventType() + " event. Compare it with the schema.");
    }

    private ProblemException unreadable(String detail) {
        return new ProblemException(
                Problem.of(400, "unreadable-record", "A record on " + record.topic() + " cannot be read", detail));
    }

    /** Names the record for good, as {@code topic-partition-offset}. */
    public String position() {
        return record.topic() + "-" + record.partition() + "-" + record.offset();
    }

    /** Leaves out the value, so that a log line cannot tell it. */
    @Override
    public String toString() {
        return position();
    }
}
