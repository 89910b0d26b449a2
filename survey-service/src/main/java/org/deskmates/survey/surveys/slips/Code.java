package org.deskmates.survey.surveys.slips;

import java.security.SecureRandom;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A pupil's personal code: ten characters, or 49 bits, with none that look alike. */
public record Code(String value) {
    private static final String ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";
    private static final int LENGTH = 10;
    private static final SecureRandom RANDOM = new SecureRandom();

    static Code random() {
        return new Code(RANDOM.ints(LENGTH, 0, ALPHABET.length())
                .mapToObj(index -> ALPHABET.substring(index, index + 1))
                .collect(Collectors.joining()));
    }

    /** Letter case, spaces and dashes do not matter. */
    public static Optional<Code> typed(String text) {
        String value = text.toUpperCase(Locale.ROOT).replaceAll("[\\s\\p{Z}\\p{Pd}]", "");
        return value.matches("[" + ALPHABET + "]{" + LENGTH + "}") ? Optional.of(new Code(value)) : Optional.empty();
    }

    public String printed() {
        return value.substring(0, LENGTH / 2) + "-" + value.substring(LENGTH / 2);
    }

    /** Keeps the code out of a stray log line. */
    @Override
    public String toString() {
        return "Code";
    }
}
