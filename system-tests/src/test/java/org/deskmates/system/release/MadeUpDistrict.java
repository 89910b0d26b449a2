package org.deskmates.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.deskmates.fixtures.MadeUpRoster;
import org.deskmates.json.Json;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.Unchecked;

/** Uses every feature of a release that stores something. All its pupils are made up. */
final class MadeUpDistrict {
    static final String SCHOOL = "elm";
    static final String S = "/api/v1/schools/" + SCHOOL;

    /** From the roster, with a chart that has been edited and published. */
    static final String EDITED = S + "/classes/4B";

    /** Has a pupil {@code ..}, an open survey, and a publication in flight. */
    static final String DOTTED = S + "/classes/5A";

    static final String ERASED = "r7";
    static final String IDEMPOTENCY_KEY = "autumn";
    static final String KEYED_REQUEST = """
            {"school": "elm", "class": "keyed", "pupils": [{"id": "k1"}, {"id": "k2"}], "choices": [], "draft": true}""";

    /** Has every field, every kind of rule, and ids that 1.0.0 took and later releases refuse as new. */
    private static final String FULL_REQUEST = """
            {"school": "elm", "class": "..", "room": {"id": ".", "rows": ["## ##", "## ##"]},
             "pupils": [{"id": "..", "name": "Dot", "group": "."}, {"id": ".", "name": "Stip"}, {"id": "q1", "name": "Zoë"},
               {"id": "q2"}, {"id": "q3"}],
             "choices": [{"from": "..", "to": "q1", "points": 7}, {"from": "q1", "to": ".", "question": "not-sit-with", "points": 3}],
             "rules": [{"type": "apart", "pupils": ["q1", "q2"]}, {"type": "together", "pupils": ["..", "q1"]},
               {"type": "rows", "pupils": ["q1"], "rows": [1]}, {"type": "seat", "pupils": ["."], "row": 2, "column": 1},
               {"type": "alone", "pupils": ["q3"]}],
             "aim": "inclusion", "weights": {"sit-with": 2}, "method": "best", "pairing": "weighted", "effort": "quick", "seed": 7,
             "previous": [{"seats": [{"pupil": "..", "row": 1, "column": 1}]}], "change": "fewest-moves",
             "validFrom": "2026-09-07", "validUntil": "2099-07-01", "references": [{"system": "untis", "type": "lesson", "id": "1742"}]}
            """;

    private static final String IMPOSSIBLE = """
            [{"type": "together", "pupils": ["u1", "u2"]}, {"type": "apart", "pupils": ["u1", "u2"]}]""";
    private static final List<String> NAMES = List.of("Aafke", "Björn", "Céline", "D'Arcy", "Эмиль", "Femke", "Gijs");

    private final Api admin;
    private final Api teacher;

    MadeUpDistrict(Api admin, Api teacher) {
        this.admin = admin;
        this.teacher = teacher;
    }

    static byte[] roster(String... absent) {
        MadeUpRoster roster = new MadeUpRoster()
                .school(SCHOOL)
                .schoolClass(SCHOOL, "4B", "Class 4B")
                .user(Teacher.SUBJECT, "teacher", "Teacher")
                .enrol("4B", "teacher", Teacher.SUBJECT)
                .schoolClass(SCHOOL, "..", "Dots")
                .user("d1", "student", "Daan")
                .enrol("..", "student", "d1")
                .schoolClass(SCHOOL, "5A", "Class 5A")
                .user("..", "student", "Dot")
                .user("a1", "student", "Anouk")
                .user("a2", "student", "Bas")
                .enrol("5A", "student", "..", "a1", "a2");
        for (int i = 1; i <= NAMES.size(); i++) {
            if (!List.of(absent).contains("r" + i)) {
                roster.user("r" + i, "student", NAMES.get(i - 1)).enrol("4B", "student", "r" + i);
            }
        }
        return Unchecked.get(roster::zip);
    }

    static String request(String classId, String more) {
        return """
                {"school": "elm", "class": "%s", "room": {"id": "101", "rows": ["## ##"]}, %s
                 "pupils": [{"id": "u1", "name": "Ulla"}, {"id": "u2"}, {"id": ".."}], "choices": [{"from": "u1", "to": "..", "points": 10}]}
                """.formatted(classId, more);
    }

    /** Sends a change with the chart's version, and gives the chart once it is at rest. */
    static JsonNode change(Api api, String classPath, String route, String fields) {
        begin(api, classPath, route, fields);
        return atRest(api, classPath);
    }

    static JsonNode begin(Api api, String classPath, String route, String fields) {
        ObjectNode body = Json.read(fields, ObjectNode.class);
        body.set("version", api.get(classPath + "/chart").expect(200).json().path("version"));
        Reply reply = api.send(route.equals("settings") ? "PUT" : "POST", classPath + "/chart/" + route, body);
        return reply.expect(List.of("drafts", "publications").contains(route) ? 202 : 200)
                .json();
    }

    static JsonNode atRest(Api api, String classPath) {
        return Patience.await("the chart of " + classPath)
                .until(
                        () -> api.get(classPath + "/chart?wait=30").expect(200).json(),
                        chart -> chart.at("/attempt/status").asText("failed").equals("failed"));
    }

    void fill() {
        admin.with("Content-Type", "application/zip")
                .post("/api/v1/rosters", roster())
                .expect(200);
        admin.put(S + "/rooms/lab", Map.of("name", "Lab \"2\"", "rows", List.of("## ##", "##|##", "TT TT")))
                .expect(200);
        admin.post(S + "/rooms", Map.of("name", "Spare", "rows", List.of("# # #")))
                .expect(201);
        answer();
        prepareOtherClasses();
        startTerm();
        edit();
        sendPlans();
    }

    private void answer() {
        teacher.post(EDITED + "/pupils", """
                {"pupils": [{"id": "h1", "name": "Hand-added", "group": "blue"}]}""").expect(201);
        teacher.put(EDITED + "/room", Map.of("room", "lab")).expect(200);
        teacher.put(EDITED + "/survey", """
                {"questions": ["sit-with", "not-sit-with", "work-with", "not-work-with"], "names": 2, "points": 6}""").expect(200);
        teacher.post(EDITED + "/survey/open", null).expect(200);
        teacher.put(EDITED + "/answers/r1", """
                {"choices": [{"to": "r2", "points": 4}, {"to": "r7", "points": 2}, {"to": "r3", "question": "not-sit-with", "points": 6},
                  {"to": "r4", "question": "work-with", "points": 6}, {"to": "r5", "question": "not-work-with", "points": 6}]}""").expect(200);
        Map.of("r2", "r1", "r3", "r4", "r5", "h1", ERASED, "r6").forEach((from, to) -> choose(EDITED, from, to, 6));
        teacher.put(EDITED + "/answers/r4", Map.of("choices", List.of())).expect(200);
        teacher.post(EDITED + "/survey/slips/r1/renew", null).expect(200);
        teacher.post(EDITED + "/survey/close", null).expect(200);
        atRest(teacher, EDITED);
    }

    private void choose(String classPath, String from, String to, int points) {
        admin.put(classPath + "/answers/" + from, Map.of("choices", List.of(Map.of("to", to, "points", points))))
                .expect(200);
    }

    private void prepareOtherClasses() {
        admin.put(DOTTED + "/room", Map.of("preset", "threes")).expect(200);
        admin.post(
                        DOTTED + "/answers-file",
                        "Name,Choice 1,Points 1\nDot Example,Anouk Example,10\nAnouk Example,Dot Example,10\n")
                .expect(200);
        admin.post(DOTTED + "/survey/open", null).expect(200);
        change(admin, DOTTED, "settings", """
                {"aim": "inclusion", "rules": [{"type": "apart", "pupils": ["..", "a2"]}]}""");

        admin.post(S + "/classes", """
                {"id": "6C", "name": "6C", "pupils": [{"id": "u1", "name": "Ulla"}, {"id": "u2", "name": "Vic"}]}""").expect(201);
        choose(S + "/classes/6C", "u1", "u2", 10);
        change(admin, S + "/classes/6C", "settings", "{\"rules\": " + IMPOSSIBLE + "}");
    }

    private void startTerm() {
        for (String starts : List.of(S + "/term-starts", "/api/v1/term-starts")) {
            JsonNode start = admin.post(starts, Map.of("publish", starts.startsWith(S)))
                    .expect(202)
                    .json();
            Patience.await("the term start")
                    .until(() -> admin.get(starts + "/" + start.path("id").asText())
                            .json()
                            .path("finished")
                            .asBoolean());
        }
    }

    private void edit() {
        change(teacher, EDITED, "settings", """
                {"aim": "learning", "change": "new-partners", "rules": [{"type": "apart", "pupils": ["r1", "r3", "r7"]},
                  {"type": "together", "pupils": ["r5", "h1"]}, {"type": "rows", "pupils": ["r4"], "rows": [1, 2]},
                  {"type": "seat", "pupils": ["r6"], "row": 1, "column": 1}, {"type": "alone", "pupils": ["r3"]}]}""");
        change(teacher, EDITED, "drafts", "{}");
        change(teacher, EDITED, "moves", "{\"pupil\": \"r2\", \"row\": 3, \"column\": 5}");
        change(teacher, EDITED, "locks", "{\"pupil\": \"r2\"}");
        change(teacher, EDITED, "publications", """
                {"validFrom": "2026-09-07", "validUntil": "2099-07-01", "references": [{"system": "untis", "type": "lesson", "id": "9"}]}""");
        change(teacher, EDITED, "moves", "{\"pupil\": \"r1\", \"row\": 2, \"column\": 5}");
        change(teacher, EDITED, "locks", "{\"pupil\": \"r1\"}");
        admin.delete(S + "/pupils/" + ERASED).expect(204);
    }

    private void sendPlans() {
        admin.with("Idempotency-Key", IDEMPOTENCY_KEY).seat(KEYED_REQUEST);
        JsonNode full = admin.seat(FULL_REQUEST);
        assertThat(full.path("status").asText()).as(full::toString).isEqualTo("done");
        teacher.seat(request("3H", "\"method\": \"classic\", \"draft\": true,"));
        teacher.seat(request("3H", "\"rules\": " + IMPOSSIBLE + ","));
        admin.seat(request("expired", ""));
        admin.seat(request("erased", ""));
        admin.delete(S + "/classes/erased").expect(204);
    }

    /** Every address at which something of the district can be read. */
    List<String> addresses() {
        Set<String> all = new LinkedHashSet<>(List.of(
                "/api/v1/classes",
                "/api/v1/overview",
                "/api/v1/overview/" + SCHOOL,
                "/api/v1/room-presets?pupils=6",
                "/api/v1/dead-letters",
                S + "/classes",
                S + "/classes/erased/plans",
                S + "/pupils/" + ERASED,
                S + "/pupils/q1",
                S + "/pupils/d1",
                EDITED + "/chart/files/pdf"));
        // The launcher leaves these at its first start.
        String local = "/api/v1/schools/local/classes/";
        all.addAll(List.of(local + "example", local + "example/chart", local + "class-of-28/plans"));
        members(S + "/rooms", S + "/rooms", all);
        for (String starts : List.of(S + "/term-starts", "/api/v1/term-starts")) {
            members(starts, starts, all).forEach(start -> all.add(start + "/failures"));
        }
        for (String classId : List.of("4B", "5A", "6C", "3H", "keyed", "expired")) {
            members(S + "/classes/" + classId + "/plans", "/api/v1/plans", all);
        }
        for (String pupil : List.of("q1", "d1")) {
            admin.get(S + "/pupils/" + pupil)
                    .json()
                    .path("plans")
                    .forEach(plan -> all.add("/api/v1/plans/" + plan.path("id").asText()));
        }
        for (String path : List.of(EDITED, DOTTED, S + "/classes/6C")) {
            Stream.of("", "/survey", "/survey/slips", "/insight", "/chart", "/chart/history", "/chart/files/csv")
                    .forEach(route -> all.add(path + route));
            for (JsonNode pupil : admin.get(path).json().path("pupils")) {
                if (!pupil.path("id").asText().equals("..")) {
                    all.add(path + "/answers/" + pupil.path("id").asText());
                }
            }
        }
        Stream.of("r1", "r2", "h1", "a1").forEach(pupil -> all.add(S + "/pupils/" + pupil));
        return List.copyOf(all);
    }

    private List<String> members(String list, String parent, Set<String> all) {
        List<String> members = new ArrayList<>();
        admin.get(list)
                .expect(200)
                .json()
                .path("items")
                .forEach(item -> members.add(parent + "/" + item.path("id").asText()));
        all.add(list);
        all.addAll(members);
        return members;
    }

    /** The chart's seats after each undo, until there is nothing left to undo. */
    static List<JsonNode> undoAll(Api api) {
        List<JsonNode> steps = new ArrayList<>();
        JsonNode chart = atRest(api, EDITED);
        while (chart.path("canUndo").asBoolean()) {
            chart = change(api, EDITED, "undo", "{}");
            steps.add(chart.at("/seating/seats"));
        }
        return steps;
    }
}
