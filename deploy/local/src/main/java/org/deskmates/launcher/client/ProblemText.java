package org.deskmates.launcher.client;

import com.fasterxml.jackson.databind.JsonNode;
import org.deskmates.launcher.terminal.Cells;

/** A problem document in plain lines. */
public final class ProblemText {
    private ProblemText() {}

    public static String of(JsonNode problem) {
        JsonNode errors = problem.path("errors");
        StringBuilder text = new StringBuilder(plain(problem, "title")).append('.');
        // The detail of an invalid request only repeats its first error.
        if (errors.isEmpty() || !plain(problem, "detail").contains(plain(errors.get(0), "message"))) {
            text.append(' ').append(plain(problem, "detail"));
        }
        for (JsonNode error : errors) {
            text.append("\n  ").append(plain(error, "field")).append(": ").append(plain(error, "message"));
        }
        return text.toString().strip();
    }

    private static String plain(JsonNode node, String field) {
        return Cells.plain(node.path(field).asText());
    }
}
