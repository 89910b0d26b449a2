package org.deskmates.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.UUID;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.json.Json;
import org.deskmates.model.Limits;

/** Plan requests as JSON, for a test to alter. */
public final class Requests {
    private Requests() {}

    /** A school that no other test, and no earlier run on the same stack, has used. */
    public static String newSchool() {
        return "school-" + UUID.randomUUID();
    }

    public static ObjectNode madeUp(String school, String classId, int size, long seed) {
        return (ObjectNode) tree(MadeUpClass.of(school, classId, size, seed));
    }

    public static JsonNode tree(Object value) {
        return Json.read(Json.bytes(value), JsonNode.class);
    }

    /** The key of a request's records, where its ids need no escaping. */
    public static String key(JsonNode request) {
        return String.join(
                "/",
                request.path("school").asText(),
                request.path("class").asText(),
                request.path("room").path("id").asText("default"));
    }

    /** Every limit reached at once: pupils, seats, choices, rules, the ids' length and the body's size. */
    public static ObjectNode largest(String school) {
        ObjectNode request =
                JsonNodeFactory.instance.objectNode().put("school", school).put("class", "largest");
        Collections.nCopies(Limits.SEATS / 20, "## ".repeat(10))
                .forEach(request.putObject("room").putArray("rows")::add);
        ArrayNode pupils = request.putArray("pupils");
        for (int pupil = 0; pupil < Limits.PUPILS; pupil++) {
            pupils.addObject().put("id", longId(pupil));
        }
        ArrayNode choices = request.putArray("choices");
        for (int i = 0; i < Limits.CHOICES; i++) {
            int from = i % Limits.PUPILS;
            int to = (from + 1 + i / Limits.PUPILS * 7) % Limits.PUPILS;
            choices.addObject().put("from", longId(from)).put("to", longId(to)).put("points", 1 + i % 97);
        }
        ArrayNode rules = request.putArray("rules");
        for (int i = 0; i < Limits.RULES; i++) {
            ObjectNode rule = rules.addObject().put("type", "rows");
            rule.putArray("pupils").add(longId(i % Limits.PUPILS));
            ArrayNode rows = rule.putArray("rows");
            for (int row = 1; row <= Limits.SEATS / 20; row++) {
                rows.add(row);
            }
        }
        fillRules(rules, Limits.BODY_BYTES - Json.bytes(request).length - 100);
        return request;
    }

    /** Names cost nothing on the topics, so the body is filled with what does travel. */
    private static void fillRules(ArrayNode rules, int spareBytes) {
        for (int added = 0; added < spareBytes / (Limits.ID_LENGTH + 3); added++) {
            int rule = added % Limits.RULES;
            int pupil = (rule + 1 + added / Limits.RULES) % Limits.PUPILS;
            ((ArrayNode) rules.get(rule).get("pupils")).add(longId(pupil));
        }
    }

    private static String longId(int pupil) {
        return ("%0" + Limits.ID_LENGTH + "d").formatted(pupil);
    }
}
