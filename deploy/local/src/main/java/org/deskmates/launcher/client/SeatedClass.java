package org.deskmates.launcher.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deskmates.launcher.terminal.Cells;
import org.deskmates.launcher.terminal.TextChart;
import org.deskmates.model.Room;
import org.deskmates.model.Seat;

/** A plan that has ended, together with the names that only its request holds. */
public record SeatedClass(ClassFile.Request request, JsonNode plan) {
    public static SeatedClass seat(Api api, ClassFile.Request request) throws InterruptedException {
        return new SeatedClass(request, api.seat(request.body().toString().getBytes(StandardCharsets.UTF_8)));
    }

    public boolean isDone() {
        return plan.path("status").asText().equals("done");
    }

    public String problem() {
        return ProblemText.of(plan.path("problem"));
    }

    /** The plan as the API gives it, with each pupil's name and the file's warnings added. */
    public JsonNode json() {
        ObjectNode json = plan.deepCopy();
        ArrayNode pupils = json.putArray("pupils");
        for (JsonNode pupil : request.body().path("pupils")) {
            pupils.add(pupil.<ObjectNode>deepCopy().retain("id", "name"));
        }
        warnings().forEach(json.putArray("warnings")::add);
        return json;
    }

    /** The chart, its quality and any warnings. */
    public String text() {
        Map<String, String> names = new HashMap<>();
        for (JsonNode pupil : request.body().path("pupils")) {
            String id = pupil.path("id").asText();
            String name = pupil.path("name").asText("");
            names.put(id, name.isBlank() ? id : name);
        }
        Map<Seat, String> seated = new HashMap<>();
        for (JsonNode place : plan.path("layout").path("seats")) {
            String id = place.path("pupil").asText();
            seated.put(new Seat(place.path("row").asInt(), place.path("column").asInt()), names.getOrDefault(id, id));
        }
        List<String> lines = new ArrayList<>(new TextChart(room(names.size()), seated).lines());
        lines.add("");
        lines.add(quality());
        warnings().forEach(warning -> lines.add("Warning: " + Cells.plain(warning)));
        return String.join("\n", lines);
    }

    private String quality() {
        int leftOut = plan.path("quality").path("leftOut").asInt();
        String who = switch (leftOut) {
            case 0 -> "Nobody is left out: every pupil who chose classmates has one of them as a neighbour.";
            case 1 -> "1 pupil is left out, with none of the classmates they chose as a neighbour.";
            default -> leftOut + " pupils are left out, with none of the classmates they chose as a neighbour.";
        };
        return "Score " + plan.path("quality").path("score").asLong() + ". " + who;
    }

    private Room room(int pupils) {
        List<String> rows = new ArrayList<>();
        request.body().path("room").path("rows").forEach(row -> rows.add(row.asText()));
        return rows.isEmpty() ? Room.standard(Room.DEFAULT_ID, pupils) : new Room(Room.DEFAULT_ID, rows);
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(request.warnings());
        plan.path("warnings").forEach(warning -> warnings.add(warning.asText()));
        return warnings;
    }
}
