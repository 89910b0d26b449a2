package org.deskmates.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.deskmates.system.harness.Reply;

/** What a release answered to a GET. Of a file that is neither JSON nor CSV, only the type is kept. */
record Answer(String path, boolean asTeacher, int status, String type, JsonNode body) {
    /** Where the sociogram draws a pupil is no stored fact, and a problem's sentences may be reworded. */
    private static final Pattern FREE = Pattern.compile("\\.pupils\\[\\d+]\\.position|\\.(title|detail)");

    static Answer of(String path, boolean asTeacher, Reply reply) {
        String type = reply.header("Content-Type").split(";")[0];
        JsonNode body =
                type.endsWith("json") ? reply.json() : TextNode.valueOf(type.equals("text/csv") ? reply.text() : "");
        return new Answer(path, asTeacher, reply.status(), type, body);
    }

    /** Each way in which a later answer says less, or something else. */
    List<String> lostIn(Answer later) {
        List<String> losses = status == later.status && type.equals(later.type)
                ? lost(body, later.body)
                : List.of("was " + status + " " + type + ", is " + later.status + " " + later.type + " " + later.body);
        return losses.stream().map(loss -> "GET " + path + " " + loss).toList();
    }

    /** An added field is no loss. */
    static List<String> lost(JsonNode earlier, JsonNode later) {
        List<String> losses = new ArrayList<>();
        compare("", earlier, later, losses);
        return losses;
    }

    private static void compare(String place, JsonNode earlier, JsonNode later, List<String> losses) {
        if (later.isMissingNode()) {
            losses.add(place + " is gone");
        } else if (earlier.isObject() && later.isObject()) {
            earlier.properties()
                    .forEach(field -> compare(
                            place + "." + field.getKey(), field.getValue(), later.path(field.getKey()), losses));
        } else if (earlier.isArray() && later.isArray() && earlier.size() == later.size()) {
            for (int i = 0; i < earlier.size(); i++) {
                compare(place + "[" + i + "]", earlier.get(i), later.get(i), losses);
            }
        } else if (!earlier.equals(later) && !FREE.matcher(place).lookingAt()) {
            losses.add(place + " was " + earlier + ", is " + later);
        }
    }
}
