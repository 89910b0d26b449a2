package org.deskmates.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;

/** Turns values into JSON and back, the same way in every service. */
public final class Json {
    private static final int DEPTH = 20;
    /** More than a request within the limits needs, and few enough that a hostile tree fits in memory. */
    private static final int TOKENS = 900_000;

    private static final ObjectMapper MAPPER = WireFormat.applyTo(new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEPTH)
                            .maxTokenCount(TOKENS)
                            .maxNumberLength(100)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
                    .build()))
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private Json() {}

    public static byte[] bytes(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(Object value) {
        return new String(bytes(value), StandardCharsets.UTF_8);
    }

    /** Reads what a Deskmates service wrote, ignoring unknown fields. Input from outside goes through {@link Field}. */
    public static <T> T read(byte[] json, Class<T> type) {
        try {
            return MAPPER.readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        return read(json.getBytes(StandardCharsets.UTF_8), type);
    }

    /** Parses input from outside. A refusal gives the place, and never quotes the text around it. */
    static JsonNode parse(byte[] json) {
        try {
            return MAPPER.reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(json);
        } catch (StreamConstraintsException e) {
            throw broken("is nested more than " + DEPTH + " levels deep, or holds too many or too long values.");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            String cause = String.valueOf(e.getOriginalMessage());
            throw broken(
                    cause.startsWith("Duplicate field")
                            ? "has a field twice" + place + " (" + cause + "). Keep one."
                            : "is not valid JSON" + place + ". Check the quotes, commas and brackets there.");
        } catch (NumberFormatException e) {
            throw broken("holds a number with an exponent too large to read. Write whole numbers out.");
        } catch (IOException e) {
            throw broken("is not valid JSON in UTF-8. Save it as UTF-8.");
        }
    }

    private static ProblemException broken(String message) {
        return new ProblemException(Problem.invalid(Field.ROOT, message));
    }
}
