package org.deskmates.system.harness;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.deskmates.model.Limits;

/** A body that must be refused with this status, and with a problem that contains {@code named}. */
public record BadRequest(String fault, String body, int status, String named) {
    public static List<BadRequest> malformed(String school) {
        return List.of(
                of(school, "no pupils", "pupils", r -> r.putArray("pupils")),
                of(school, "too few seats", "room.rows", r -> rows(r).add("##")),
                of(school, "a repeated id", "pupils[4].id", r -> pupil(r).put("id", "p0")),
                of(school, "a choice of oneself", "choices[0].to", r -> choice(r, "p0", "p0")),
                of(school, "a choice of a stranger", "choices[0].to", r -> choice(r, "p0", "nobody")),
                of(
                        school,
                        "a choice given twice",
                        "choices[1]",
                        r -> List.of(choice(r), choice(r)).forEach(choice -> choice.put("points", 2))),
                of(school, "no points", "choices[0].points", r -> choice(r).put("points", 0)),
                of(
                        school,
                        "too many points",
                        "choices[0].points",
                        r -> choice(r).put("points", 101)),
                of(school, "half a point", "choices[0].points", r -> choice(r).put("points", 2.5)),
                of(school, "an unknown field", "rulez", r -> r.putArray("rulez")),
                of(
                        school,
                        "an unknown question",
                        "choices[0].question",
                        r -> choice(r).put("question", "likes")),
                of(school, "an unknown method", "method", r -> r.put("method", "fastest")),
                of(school, "a malformed room", "room.rows[0]", r -> rows(r).add("## ?? ##")),
                of(
                        school,
                        "classic at a table",
                        "best",
                        r -> rows(r.put("method", "classic")).add("TTTT")),
                new BadRequest("an empty body", "", 400, "body"),
                new BadRequest("broken JSON", "{\"school\": \"" + school + "\",", 400, "line 1"));
    }

    public static List<BadRequest> pastEachLimit(String school) {
        return List.of(
                of(school, "pupils", "pupils", r -> times(Limits.PUPILS, i -> pupil(r).put("id", "q" + i))),
                of(school, "seats", "room.rows", r -> rows(r).add("#".repeat(Limits.SEATS + 1))),
                of(school, "choices", "" + Limits.CHOICES, r -> times(Limits.CHOICES + 1, i -> choice(r))),
                of(
                        school,
                        "rules",
                        "" + Limits.RULES,
                        r -> times(Limits.RULES + 1, i -> r.withArray("rules").addObject())),
                of(school, "an id's length", "class", r -> r.put("class", "c".repeat(Limits.ID_LENGTH + 1))),
                new BadRequest("nesting", "[".repeat(100_000), 400, "nested"),
                new BadRequest("values", "[" + "{},".repeat(1_300_000) + "{}]", 400, "too many"),
                new BadRequest("digits", "{\"seed\": " + "9".repeat(3_000_000) + "}", 400, "too long"),
                new BadRequest("the body's size", " ".repeat(Limits.BODY_BYTES + 1), 413, "4 MB"));
    }

    private static BadRequest of(String school, String fault, String named, Consumer<ObjectNode> spoil) {
        ObjectNode request = Requests.madeUp(school, "refused", 4, 0);
        request.putArray("choices");
        spoil.accept(request);
        return new BadRequest(fault, request.toString(), 400, named);
    }

    private static void times(int count, Consumer<Integer> action) {
        IntStream.range(0, count).boxed().forEach(action);
    }

    private static ArrayNode rows(ObjectNode request) {
        return request.putObject("room").putArray("rows");
    }

    private static ObjectNode pupil(ObjectNode request) {
        return request.withArray("pupils").addObject();
    }

    private static ObjectNode choice(ObjectNode request) {
        return choice(request, "p0", "p1");
    }

    private static ObjectNode choice(ObjectNode request, String from, String to) {
        return request.withArray("choices")
                .addObject()
                .put("from", from)
                .put("to", to)
                .put("points", 5);
    }

    @Override
    public String toString() {
        return fault;
    }
}
