package org.deskmates.system.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.system.charts.TestClass.seats;
import static org.deskmates.system.charts.TestClass.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.deskmates.json.Json;
import org.deskmates.model.Rule;
import org.deskmates.model.Seat;
import org.deskmates.system.district.District;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

/** Every kind of rule on a stored class, and the tags and furniture that rules follow. */
class RulesIT {
    private final Stack stack = Stack.shared();
    private final TestClass cls = TestClass.unanswered(stack);
    private final Api api = cls.api();

    private JsonNode tag(String tag, String... pupils) {
        return api.put(cls.route("/tags"), Map.of("tag", tag, "pupils", pupils))
                .expect(200)
                .json();
    }

    private Reply adapt(String scope, String rules) {
        String route = cls.route(scope + "/adaptive-rules");
        return api.put(
                route,
                "{\"version\": %s, \"rules\": [%s]}"
                        .formatted(api.get(route).json().get("version"), rules));
    }

    private static JsonNode json(Object value) {
        return Json.read(
                value instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : Json.bytes(value),
                JsonNode.class);
    }

    /** The replica at which an account signs in is also the one that looks for what has expired every second. */
    private District.Account head() {
        return new District.Account("head", "school-admin", cls.school());
    }

    private String page() {
        return head().browser().get(cls.page() + "/chart").expect(200).text();
    }

    @Test
    void everyKindIsStoredAndABentRuleStopsNeitherAMoveNorPublishing() {
        Rule[] rules = {
            new Rule.Together(List.of("p0", "p1"), true),
            new Rule.Apart(List.of("p2", "p3"), 4, true),
            new Rule.Near(List.of("p4", "p5"), true),
            new Rule.SameDesk(List.of("p6", "p7"), true),
            new Rule.NotBeside(List.of("p8", "p9"), true),
            new Rule.Spread(List.of("p2", "p10"), true),
            new Rule.InSeats(List.of("p11"), List.of(new Seat(1, 1), new Seat(1, 8)), false)
        };
        assertThat(cls.keep(rules).at("/settings/rules")).isEqualTo(json(rules));
        JsonNode planned = cls.seat("rest");
        assertThat(planned.at("/seating/quality/softBreaches").asInt(-1)).isZero();

        JsonNode moved = cls.move("p0", seats(planned).get("p6"));

        assertThat(texts(moved.at("/seating/bentRules"))).containsExactly("0", "3");
        assertThat(moved.at("/seating/brokenRules")).isEmpty();
        assertThat(moved.at("/seating/quality/softBreaches").asInt()).isEqualTo(2);
        assertThat(cls.publish().at("/seating/revision").asInt()).isEqualTo(1);

        api.put(cls.route("/room"), Map.of("preset", "horseshoe")).expect(200);
        assertThat(cls.chart().at("/settings/rules")).isEqualTo(json(rules));
    }

    @Test
    void aRuleFollowsItsTagAndTheRoomAndNeverStopsTheChart() {
        String room = api.post("/api/v1/schools/" + cls.school() + "/rooms", """
                        {"name": "Gaps", "rows": ["..", "## ##", "..", "## ##", "..", "## ##"],
                         "furniture": [{"kind": "door", "row": 6, "column": 6, "height": 1, "width": 1}]}""")
                .expect(201)
                .json()
                .get("id")
                .asText();
        api.put(cls.route("/room"), Map.of("room", room)).expect(200);
        tag("Squints", "p3", "p9");
        adapt("", """
                {"type": "front", "tag": "squints"}, {"type": "not-beside", "tag": "whispers"},
                {"type": "near-to", "landmark": "door", "pupils": ["p0"]},
                {"type": "away-from", "landmark": "window", "pupils": ["p1"]}""").expect(200);
        cls.keep(new Rule.NotBeside(List.of("p3", "p9"), false));

        JsonNode chart = cls.seat("rest");
        assertThat(List.of(seats(chart).get("p3").row(), seats(chart).get("p9").row()))
                .containsOnly(2);
        assertThat(seats(chart).get("p0")).isIn(new Seat(6, 4), new Seat(6, 5), new Seat(4, 5));
        assertThat(Rows.run("select request from plans where school = ?", cls.school())
                        .get(0))
                .doesNotContainIgnoringCase("squints");
        assertThat(page()).contains("No pupil has this tag.", "No window is drawn");

        api.post(cls.route("/tags"), Map.of("tag", "SQUINTS", "add", List.of("p4", "p5", "p6"), "rename", "glasses"))
                .expect(200);
        assertThat(cls.seat("rest").at("/seating/quality/softBreaches").asInt()).isEqualTo(1);
        assertThat(page())
                .contains(
                        "Seat pupils tagged “glasses” in the front row",
                        "It is about 5 pupils, and this room can keep it for 4");
        assertThat(cls.publish().at("/seating/revision").asInt()).isEqualTo(1);
    }

    @Test
    void whoeverMayNotSeeTheWishesLearnsNeitherATagNorWhoHasIt() {
        tag("whispers", "p0", "p1");
        adapt("/chart", "{\"type\": \"apart\", \"tag\": \"whispers\"}").expect(200);
        Map<String, Seat> seats = seats(cls.seat("rest"));
        Seat first = seats.get("p0");
        cls.move("p1", new Seat(3 - first.row(), first.column()));
        api.put(cls.route("/shares/maths"), Map.of("access", "charts")).expect(200);
        District.Account maths = new District.Account("maths", "teacher", cls.school());
        Api browser = maths.browser();
        TestClass theirs = cls.as(maths.api());

        JsonNode chart = theirs.chart();
        assertThat(texts(chart.at("/seating/brokenRules"))).containsExactly("0");
        assertThat(chart.at("/seating/explanation/rules")).isEmpty();
        assertThat(browser.get(cls.page() + "/chart").expect(200).text())
                .contains("A rule about a tag")
                .doesNotContain("whispers", "data-tag", "Ada and Bram", "breaks-rule");
        browser.post(cls.page() + "/chart", "do=remove-rule&kind=apart&tag=whispers&version=" + chart.get("version"))
                .expect(403);
        List.of("/tags", "/adaptive-rules", "/chart/adaptive-rules")
                .forEach(route -> theirs.api().get(cls.route(route)).expect(403));

        theirs.keep(new Rule.Together(List.of("p0", "p1")));
        assertThat(theirs.seat("rest").at("/attempt/conflict").findValuesAsText("type"))
                .containsExactly("together");
        assertThat(theirs.chart().at("/attempt/problem/errors")).hasSize(1);
        assertThat(cls.chart().at("/attempt/conflict").findValuesAsText("type"))
                .containsExactlyInAnyOrder("together", "apart");
    }

    @Test
    void whoeverMayNotSeeTheWishesLearnsThatATagsRuleIsBentButNotByHowMany() {
        adapt("/chart", "{\"type\": \"front\", \"tag\": \"squints\", \"soft\": true}")
                .expect(200);
        Map<String, Seat> seats = seats(cls.seat("rest"));
        int front = seats.values().stream().mapToInt(Seat::row).min().orElseThrow();
        tag(
                "squints",
                seats.keySet().stream()
                        .filter(pupil -> seats.get(pupil).row() > front)
                        .limit(2)
                        .toArray(String[]::new));
        api.put(cls.route("/shares/maths"), Map.of("access", "charts")).expect(200);
        JsonNode theirs = cls.as(new District.Account("maths", "teacher", cls.school()).api())
                .chart();

        assertThat(texts(cls.chart().at("/seating/breaches"))).containsExactly("2");
        assertThat(texts(theirs.at("/seating/breaches"))).containsExactly("1");
        assertThat(theirs.at("/seating/quality/softBreaches").asInt()).isEqualTo(1);
    }

    @Test
    void tagsAndTheirRulesOutlastLeaversTwinsAndTheYearAndAreExportedErasedAndExpired() {
        tag("talkative", "p0", "p1", "p2", "p3");
        String rules = """
                {"type": "spread", "tag": "talkative", "soft": true}, {"type": "back", "pupils": ["p0", "p1"], "depth": 2}""";
        adapt("", rules).expect(200);
        Rows.run("update pupils set left_at = now() where school = ? and id = 'p1'", cls.school());
        assertThat(texts(tag("talkative", "p0", "p2", "p3").at("/items/0/pupils")))
                .containsExactly("p0", "p2", "p3");
        adapt("", rules.replace(", \"p1\"", "")).expect(200);
        Rows.run("update pupils set left_at = null, from_roster = id <> 'p0' where school = ?", cls.school());
        Rows.run("update classes set from_roster = true where school = ?", cls.school());
        api.post(cls.route("/join"), Map.of("twins", List.of(Map.of("pupil", "p0", "twin", "p11"))))
                .expect(200);
        api.post(cls.route("/move-up"), Map.of("id", "4H", "name", "4H")).expect(201);

        String school = "/api/v1/schools/" + cls.school();
        assertThat(api.get(school + "/classes/4H/adaptive-rules").json().get("rules"))
                .isEqualTo(json("[" + rules.replace("p0", "p11") + "]"));
        assertThat(texts(api.get(school + "/classes/4H/tags").json().at("/items/0/pupils")))
                .containsExactly("p1", "p2", "p3", "p11");
        JsonNode held = api.get(school + "/pupils/p1").expect(200).json().at("/classes/1");
        assertThat(held.at("/tags/0/tag").asText()).isEqualTo("talkative");
        assertThat(held.get("rules")).isEqualTo(json("[{\"type\": \"back\", \"depth\": 2}]"));

        head().api().delete(school + "/pupils/p1").expect(204);
        Rows.run(
                "update pupil_tags set given_at = now() - interval '181 days' where school = ? and pupil = 'p2'",
                cls.school());
        Patience.await("the old tag to expire")
                .untilAsserted(() -> assertThat(
                                Rows.run("select distinct pupil from pupil_tags where school = ?", cls.school()))
                        .containsExactlyInAnyOrder("p3", "p11"));
    }

    @Test
    void badTagsAndRulesAreNamed() {
        assertThat(api.post(cls.route("/tags"), Map.of("tag", "x".repeat(41), "add", List.of("p0", "nobody")))
                        .expect(400)
                        .json()
                        .findValuesAsText("field"))
                .containsExactly("tag", "add[1]");
        assertThat(adapt("", """
                        {"type": "together", "tag": "x"}, {"type": "spread", "pupils": ["p0"]},
                        {"type": "near-to", "tag": "x", "landmark": "other"}, {"type": "front", "tag": "x", "distance": 2}""").expect(400).json().findValuesAsText("field"))
                .containsExactly("rules[0].type", "rules[1].tag", "rules[2].landmark", "rules[3].distance");
        assertThat(api.get(cls.route("/tags")).json().get("items")).isEmpty();
    }
}
