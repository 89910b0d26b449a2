package org.deskmates.system.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.deskmates.fixtures.MadeUpRoster;
import org.deskmates.model.Rule;
import org.deskmates.model.Seat;
import org.deskmates.system.charts.TestClass;
import org.deskmates.system.district.District;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Event;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

/** A roster's mistakes and doubles cost nothing. All pupils are made up. */
class RosterSlipsIT {
    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final TestClass cls = new TestClass(api, Requests.newSchool());
    private final String school = "/api/v1/schools/" + cls.school();

    private JsonNode roster(String query, String... pupils) throws IOException {
        MadeUpRoster roster = new MadeUpRoster().school(cls.school()).schoolClass(cls.school(), TestClass.ID, "4B");
        Map.of("a", "Ada", "b", "Bram", "c", "Cato", "d", "Daan")
                .forEach((id, name) -> roster.user(id, "student", name));
        return api.with("Content-Type", "application/zip")
                .post(
                        "/api/v1/rosters" + query,
                        roster.enrol(TestClass.ID, "student", pupils).zip())
                .expect(200)
                .json();
    }

    private Map<String, Seat> published(String... pupils) {
        return Patience.await("a layout of " + List.of(pupils))
                .until(
                        () -> {
                            List<Event> events = stack.topics().read("seating.layouts", cls.key());
                            return events.isEmpty()
                                    ? Map.<String, Seat>of()
                                    : TestClass.seats(
                                            events.get(events.size() - 1).json());
                        },
                        seats -> seats.keySet().equals(Set.of(pupils)));
    }

    private List<String> wishesOf(String pupil) {
        return api.get(cls.route("/answers/" + pupil)).expect(200).json().findValuesAsText("to");
    }

    private Map<String, Seat> seatedWithAWishAndARule() throws IOException {
        roster("", "a", "b", "c", "d");
        cls.answer("a", List.of(Map.of("to", "d", "points", 10)));
        cls.answer("d", List.of(Map.of("to", "c", "points", 10)));
        api.put(cls.route("/room"), Map.of("preset", "threes")).expect(200);
        cls.keep(new Rule.Apart(List.of("b", "d")));
        cls.seat("rest");
        cls.publish();
        return published("a", "b", "c", "d");
    }

    @Test
    void aPupilWhoReturnsGetsEverythingBack() throws Exception {
        Map<String, Seat> seats = seatedWithAWishAndARule();
        api.post(cls.route("/survey/open"), null).expect(200);
        String code =
                api.get(cls.route("/survey/slips")).json().at("/items/3/code").asText();
        Api pupil = new Api(stack.url(), null)
                .with("Sec-Fetch-Site", "same-origin")
                .with("Content-Type", "application/x-www-form-urlencoded");

        JsonNode dry = roster("?dryRun=true", "a", "b", "c");
        assertThat(Stream.of("answersRemoved", "wishesRemoved", "rulesRemoved")
                        .map(name -> dry.get(name).asInt()))
                .containsExactly(1, 2, 1);
        roster("", "a", "b", "c");

        assertThat(seats).containsAllEntriesOf(published("a", "b", "c"));
        assertThat(wishesOf("a")).isEmpty();
        assertThat(cls.chart().at("/settings/rules")).isEmpty();
        assertThat(api.get(cls.route("/insight")).expect(200).text()).doesNotContain("\"d\"");
        assertThat(api.get(school + "/classes").json().at("/items/0/answered").asInt())
                .isEqualTo(1);
        assertThat(pupil.post("/answer", "code=" + code).expect(404).text()).doesNotContain("Ada");
        cls.keep(new Rule.InRows(List.of("c"), List.of(1)));

        assertThat(roster("", "a", "b", "c", "d").get("pupilsReturned").asInt()).isEqualTo(1);

        assertThat(published("a", "b", "c", "d")).isEqualTo(seats);
        assertThat(TestClass.seats(cls.chart())).isEqualTo(seats);
        assertThat(wishesOf("a")).containsExactly("d");
        assertThat(wishesOf("d")).containsExactly("c");
        assertThat(cls.chart().at("/settings/rules").findValuesAsText("type")).containsExactly("rows", "apart");
        pupil.post("/answer", "code=" + code).expect(200);
    }

    @Test
    void aReturnersSwapAndLockOutlastTheChangesMadeMeanwhile() throws Exception {
        roster("", "a", "b", "c", "d");
        Map<String, Seat> swapped =
                TestClass.seats(cls.move("d", TestClass.seats(cls.seat("rest")).get("b")));
        cls.change("locks", Map.of("pupil", "d")).expect(200);
        roster("", "a", "b", "c");
        cls.change("locks", Map.of("pupil", "a")).expect(200);

        roster("", "a", "b", "c", "d");

        assertThat(TestClass.seats(cls.chart())).isEqualTo(swapped);
        assertThat(cls.chart().findValuesAsText("locked"))
                .filteredOn("true"::equals)
                .hasSize(2);
    }

    @Test
    void aRosterThatTakesOverAClassEndsWhatItsFirstUserShared() throws Exception {
        Api first = new District.Account("first-" + cls.school(), "teacher", cls.school()).api();
        first.post(school + "/classes", Map.of("id", TestClass.ID, "name", "Mine"))
                .expect(201);
        first.put(cls.route("/shares/first-" + cls.school()), Map.of("access", "wishes"))
                .expect(400);
        first.put(cls.route("/shares/friend"), Map.of("access", "wishes")).expect(200);

        roster("", "a", "b");

        first.get(cls.route("")).expect(403);
        assertThat(api.get(cls.route("/shares")).expect(200).json().get("items"))
                .isEmpty();
    }

    @Test
    void aLeaverIsExportedAndGoesWithAnErasureOrAfterThirtyDays() throws Exception {
        seatedWithAWishAndARule();
        roster("", "a", "b");

        assertThat(api.get(school + "/pupils/d")
                        .expect(200)
                        .json()
                        .at("/classes/0/choices/0/to")
                        .asText())
                .isEqualTo("c");
        api.delete(school + "/pupils/d").expect(204);
        // That replica sweeps every second.
        new District.Account("head", "school-admin", cls.school())
                .api()
                .get(school + "/classes")
                .expect(200);
        Rows.run("update pupils set left_at = left_at - interval '30 days' where school = ?", cls.school());
        Patience.await("the leaver to go")
                .until(() -> Rows.run("select id from pupils where school = ?", cls.school())
                                .size()
                        == 2);

        assertThat(roster("", "a", "b", "c", "d").get("pupilsReturned").asInt()).isZero();
        assertThat(wishesOf("a")).isEmpty();
        assertThat(cls.chart().at("/settings/rules")).isEmpty();
    }

    @Test
    void aPupilRemovedByHandLeavesThePublishedLayoutToo() throws Exception {
        Map<String, Seat> seats = seatedWithAWishAndARule();
        api.delete(cls.route("/pupils/c")).expect(204);
        assertThat(seats).containsAllEntriesOf(published("a", "b", "d"));
    }

    @Test
    void aClassMadeByHandIsJoinedToItsTwinWithItsAnswersRulesAndSeats() throws Exception {
        String hand = school + "/classes/4B";
        api.post(
                        school + "/classes",
                        Map.of(
                                "name",
                                "4B",
                                "pupils",
                                Stream.of("Ada", "Bram", "Daan", "Guest")
                                        .map(name -> Map.of("id", "h" + name, "name", name))
                                        .toList()))
                .expect(201);
        api.put(
                        hand + "/answers/hAda",
                        Map.of(
                                "choices",
                                List.of(Map.of("to", "hDaan", "points", 6), Map.of("to", "hGuest", "points", 4))))
                .expect(200);
        api.put(hand + "/chart/settings", Map.of("version", 0, "rules", new Rule[] {
                    new Rule.Together(List.of("hBram", "hGuest"))
                }))
                .expect(200);
        api.post(hand + "/survey/close", null).expect(200);
        api.with("Content-Type", "text/plain")
                .post(school + "/timetable", "1;\"4B\";\"MAT\";\"Maths\";\"229\";2;6;;\n")
                .expect(200);
        String own = api.post(hand + "/lesson-charts", Map.of("subject", "Maths", "room", "229"))
                .expect(201)
                .json()
                .get("id")
                .asText();
        api.put(hand + "/shares/substitute", Map.of("access", "seats")).expect(200);
        Map<String, Seat> before =
                TestClass.seats(api.get(hand + "/chart?wait=60").json());
        assertThat(roster("", "a", "b", "d").get("warnings").toString()).contains("can be joined");

        JsonNode proposal = api.get(hand + "/join").expect(200).json();
        assertThat(proposal.get("twins").findValuesAsText("twin")).containsExactly("a", "b", "d");
        new District.Account("stranger", "teacher", cls.school())
                .api()
                .post(hand + "/join", Map.of("into", TestClass.ID, "twins", List.of()))
                .expect(403);
        api.post(hand + "/join", Map.of("into", TestClass.ID, "twins", proposal.get("twins")))
                .expect(200);

        assertThat(api.get(school + "/classes").json().findValuesAsText("id")).containsExactly(TestClass.ID);
        assertThat(wishesOf("a")).containsExactly("d", "hGuest");
        assertThat(api.get(school + "/lessons?class=" + TestClass.ID).json().findValuesAsText("chart"))
                .containsExactly(own);
        assertThat(api.get(cls.route("/shares")).json().findValuesAsText("account"))
                .containsExactly("substitute");
        JsonNode chart = cls.chart();
        assertThat(TestClass.texts(chart.at("/settings/rules/0/pupils"))).containsExactly("b", "hGuest");
        assertThat(TestClass.seats(chart))
                .isEqualTo(Map.of(
                        "a",
                        before.get("hAda"),
                        "b",
                        before.get("hBram"),
                        "d",
                        before.get("hDaan"),
                        "hGuest",
                        before.get("hGuest")));
        assertThat(api.get(cls.route("/survey")).json().get("status").asText()).isEqualTo("closed");
    }

    @Test
    void aRoundThatIsStillOpenSeatsNobodyAfterAClosedOneIsJoinedToIt() throws Exception {
        String hand = school + "/classes/4B";
        api.post(school + "/classes", Map.of("name", "4B", "pupils", List.of(Map.of("id", "hAda", "name", "Ada"))))
                .expect(201);
        api.post(hand + "/survey/close", null).expect(200);
        roster("", "a", "b", "c", "d");
        cls.answer("a", List.of(Map.of("to", "d", "points", 5), Map.of("to", "c", "points", 5)));
        api.post(cls.route("/survey/rounds"), null).expect(201);
        cls.answer("b", List.of(Map.of("to", "c", "points", 10)));

        api.post(hand + "/join", Map.of("into", TestClass.ID, "twins", List.of(Map.of("pupil", "hAda", "twin", "a"))))
                .expect(200);

        assertThat(cls.seat("rest").at("/seating/wishes").asInt()).isEqualTo(2);
    }

    @Test
    void aPupilAddedByHandIsJoinedToTheirTwinAndLeavesNoDouble() throws Exception {
        roster("", "a", "b", "c");
        cls.join("by-hand", "Daan");
        cls.answer("a", List.of(Map.of("to", "by-hand", "points", 10)));
        cls.answer("by-hand", List.of(Map.of("to", "b", "points", 10)));
        cls.keep(new Rule.InRows(List.of("by-hand"), List.of(1)));
        Seat seat = TestClass.seats(cls.seat("rest")).get("by-hand");
        roster("", "a", "b", "c", "d");

        api.post(cls.route("/join"), Map.of("twins", List.of(Map.of("pupil", "a", "twin", "d"))))
                .expect(400);
        api.post(cls.route("/join"), Map.of("twins", List.of(Map.of("pupil", "by-hand", "twin", "d"))))
                .expect(200);

        assertThat(wishesOf("a")).containsExactly("d");
        assertThat(wishesOf("d")).containsExactly("b");
        assertThat(TestClass.texts(cls.chart().at("/settings/rules/0/pupils"))).containsExactly("d");
        assertThat(TestClass.seats(cls.chart())).hasSize(4).containsEntry("d", seat);
        api.get(school + "/pupils/by-hand").expect(404);
    }
}
