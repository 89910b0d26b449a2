package org.deskmates.launcher.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.deskmates.model.Aim;
import org.deskmates.model.Effort;
import org.deskmates.model.Method;
import org.deskmates.model.Pairing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Options that take the place of a plan request's own fields. */
final class SeatOptions {
    @Option(
            names = "--room",
            paramLabel = "ROWS",
            description = "The room from the front, with / between rows: \"## ## ##/## ## ##\". # is a seat, | a"
                    + " seat facing sideways, a letter a seat at a group table.")
    private @Nullable String room;

    @Option(names = "--method", paramLabel = "METHOD", description = "${COMPLETION-CANDIDATES} (default: best).")
    private @Nullable Method method;

    @Option(names = "--aim", paramLabel = "AIM", description = "${COMPLETION-CANDIDATES} (default: friends).")
    private @Nullable Aim aim;

    @Option(names = "--pairing", paramLabel = "HOW", description = "${COMPLETION-CANDIDATES} (default: weighted).")
    private @Nullable Pairing pairing;

    @Option(names = "--effort", paramLabel = "EFFORT", description = "${COMPLETION-CANDIDATES} (default: normal).")
    private @Nullable Effort effort;

    @Option(names = "--seed", paramLabel = "N", description = "Another seed can give another chart (default: 0).")
    private @Nullable Long seed;

    @Option(names = "--school", paramLabel = "ID", description = "Default for an answers file: local.")
    private @Nullable String school;

    @Option(names = "--class", paramLabel = "ID", description = "Default for an answers file: the file's name.")
    private @Nullable String classId;

    @Option(names = "--draft", description = "Keep the chart off the topic seating.layouts.")
    private boolean draft;

    void applyTo(ObjectNode request) {
        put(request, "method", method);
        put(request, "aim", aim);
        put(request, "pairing", pairing);
        put(request, "effort", effort);
        put(request, "school", school);
        put(request, "class", classId);
        if (seed != null) {
            request.put("seed", seed);
        }
        if (draft) {
            request.put("draft", true);
        }
        if (room != null) {
            ObjectNode given = request.get("room") instanceof ObjectNode own ? own : request.putObject("room");
            List.of(room.split("/|\\R")).forEach(given.putArray("rows")::add);
        }
    }

    private static void put(ObjectNode request, String field, @Nullable Object value) {
        if (value != null) {
            request.put(field, value.toString());
        }
    }
}
