package org.deskmates.survey.platform.pages;

import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deskmates.survey.platform.rest.Bodies;
import org.deskmates.survey.platform.rest.Problems;

/** The fields of a posted form. */
public final class Form {
    private static final int MOST_BYTES = 1024 * 1024;
    private static final int MOST_FIELDS = 20_000;

    /** About what a field takes once read, so that many short ones need no more memory than one long one. */
    private static final int BYTES_A_FIELD = 200;

    private final Map<String, List<String>> fields = new HashMap<>();

    private Form(byte[] body, int mostFields) {
        String[] pairs = new String(body, StandardCharsets.UTF_8).split("&", mostFields + 1);
        if (pairs.length > mostFields) {
            throw Problems.invalid("body", "has more than " + mostFields + " fields. Load the page again.");
        }
        for (String pair : pairs) {
            String[] parts = pair.split("=", 2);
            fields.computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
                    .add(parts.length > 1 ? decode(parts[1]) : "");
        }
    }

    public static Form read(InputStream body) {
        return read(body, MOST_BYTES);
    }

    public static Form read(InputStream body, long limit) {
        return Bodies.read(
                body, (int) limit, bytes -> new Form(bytes, (int) Math.min(limit / BYTES_A_FIELD, MOST_FIELDS)));
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw Problems.invalid("body", "is not a form. Load the page again.");
        }
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    /** Empty for a field that was not sent. */
    public String text(String name) {
        return has(name) ? all(name).get(0) : "";
    }

    /** The field as a whole number, or -1 where it is none. */
    public int number(String name) {
        String text = text(name).strip();
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    }

    public List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }
}
