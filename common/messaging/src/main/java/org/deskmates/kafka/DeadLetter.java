package org.deskmates.kafka;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.deskmates.events.PlanFailed;
import org.deskmates.json.Json;
import org.deskmates.model.Problem;
import org.jspecify.annotations.Nullable;

/** A record that is set aside with its key and value as they were, and the reason in a header. */
public final class DeadLetter {
    private static final String FAILURE = "deskmates_failure";
    private static final String ORIGINAL_TYPE = "deskmates_original_type";
    private static final int TYPE_LENGTH = 200;

    private DeadLetter() {}

    public static PlanFailed failure(Arrival arrival, Problem problem) {
        return new PlanFailed(
                arrival.planId(),
                arrival.record().topic(),
                arrival.record().partition(),
                arrival.record().offset(),
                problem);
    }

    public static Envelope of(Arrival arrival, PlanFailed failure) {
        byte[] value = arrival.record().value();
        int most = RecordSize.configured().valueBytes();
        byte[] kept = value == null || value.length <= most ? value : Arrays.copyOf(value, most);
        Envelope letter = Envelope.holding(
                        Topic.DEAD_LETTERS, arrival.key(), failure.planId(), arrival.position(), kept)
                .with(Map.of(FAILURE, Json.text(failure), "content-type", "application/octet-stream"));
        String type = arrival.header(Envelope.TYPE);
        return type == null
                ? letter
                : letter.with(Map.of(ORIGINAL_TYPE, type.substring(0, Math.min(type.length(), TYPE_LENGTH))));
    }

    /** Why a letter was set aside; empty for a record on the topic that is no dead letter. */
    public static Optional<PlanFailed> reason(Arrival letter) {
        String failure = letter.header(FAILURE);
        try {
            return Optional.ofNullable(failure == null ? null : Json.read(failure, PlanFailed.class))
                    .filter(read ->
                            read.problem() != null && Topic.named(read.topic()).isPresent());
        } catch (UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** The record that a letter holds, to be sent again. */
    public static Envelope original(Arrival letter, Topic topic) {
        Envelope original = Envelope.holding(
                topic,
                letter.key(),
                letter.subject(),
                letter.position(),
                letter.record().value());
        @Nullable String type = letter.header(ORIGINAL_TYPE);
        return type == null ? original : original.with(Map.of(Envelope.TYPE, type));
    }
}
