package org.deskmates.system.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.system.charts.TestClass.seats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.deskmates.model.Rule;
import org.deskmates.model.Seat;
import org.deskmates.system.district.District;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Event;
import org.deskmates.system.harness.Patience;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Signals;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Who sits where in a lesson, and what each of its teachers may see. All people are made up. */
class LessonsIT {
    private static final String TOPIC = "seating.lessons";
    private static final String TIMETABLE = """
            1;"3H";"MAT";"Maths";"229";2;6;;
            2;"3H";"GEO";"Geography";"229";3;1;;
            3;"3H";"BIO";"Biology";"lab";2;2;;
            """;

    private final Stack stack = Stack.shared();
    private final Api api = stack.api();
    private final TestClass main = TestClass.answered(stack);
    private final TestClass in229 = main.in("229");
    private final String school = "/api/v1/schools/" + main.school();
    private final LocalDate tuesday =
            LocalDate.now(ZoneId.systemDefault()).with(TemporalAdjusters.next(DayOfWeek.TUESDAY));

    @BeforeEach
    void importTheTimetable() {
        api.with("Content-Type", "text/plain")
                .post(school + "/timetable", TIMETABLE)
                .expect(200);
    }

    private District.Account teacher(String code) {
        District.Account account = new District.Account(code + "-" + main.school(), "teacher", main.school());
        Rows.run("insert into teacher_codes values (?, ?, ?)", main.school(), code, account.subject());
        return account;
    }

    private JsonNode maths(LocalDate day) {
        JsonNode rows = api.get(school + "/lessons?room=229&period=6&date=" + day)
                .expect(200)
                .json()
                .get("items");
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    private Event last(String topic, String chart, Predicate<Event> wanted) {
        return Patience.await("a record of " + chart)
                .until(
                        () -> stack.topics().read(topic, main.school() + "/3H/" + chart).stream()
                                .reduce((first, second) -> second),
                        found -> found.filter(wanted).isPresent())
                .orElseThrow();
    }

    private JsonNode record(Predicate<JsonNode> wanted) {
        return last(TOPIC, "229", event -> !event.isTombstone() && wanted.test(event.json()))
                .json();
    }

    @Test
    void nextTermsChartDoesNotReplaceTodays() {
        assertThat(maths(tuesday).has("seats")).isFalse();
        in229.seat("rest");
        Map<String, Seat> now = seats(in229.publish());
        Map<String, Seat> later = seats(in229.move("p0", now.get("p7")));
        importTheTimetable();
        assertThat(seats(in229.chart())).isEqualTo(later).isNotEqualTo(now);
        in229.change(
                        "publications",
                        Map.of(
                                "validFrom",
                                tuesday.plusWeeks(4).toString(),
                                "validUntil",
                                tuesday.plusWeeks(8).toString()))
                .expect(202);
        in229.chart();

        assertThat(maths(tuesday).get("chart").asText()).isEqualTo("229");
        assertThat(Stream.of(3, 4, 8, 9).map(weeks -> seats(maths(tuesday.plusWeeks(weeks)))))
                .containsExactly(now, later, later, now);
        assertThat(api.get(school + "/lessons").json().findValuesAsText("subject"))
                .containsExactly("Biology", "Maths", "Geography");
        JsonNode record = record(event -> event.get("publications").size() == 2);
        assertThat(record.get("publications").valueStream().map(TestClass::seats))
                .containsExactly(later, now);
        assertThat(record.get("lessons").findValuesAsText("subject")).containsExactly("Maths", "Geography");
        assertThat(api.get(main.route("/charts/229/files/svg")).text()).contains("From ");
        assertThat(api.get(main.route("/charts/229/files/svg?date=" + tuesday)).text())
                .doesNotContain("From ", "Draft");

        in229.publish();
        assertThat(seats(record(event -> event.get("publications").size() == 1)))
                .isEqualTo(later);
    }

    @Test
    void theTopicFollowsLeaversErasuresAndDeletionsAndMendsAStaleRecord() {
        in229.seat("rest");
        in229.publish();
        JsonNode whole = record(event -> seats(event).size() == 12);

        api.delete(main.route("/pupils/p3")).expect(204);
        assertThat(seats(maths(tuesday)))
                .hasSize(11)
                .isEqualTo(seats(record(event -> seats(event).size() == 11)));
        api.delete(school + "/pupils/p4").expect(204);
        JsonNode erased = record(event -> !event.toString().contains("\"p4\""));
        stack.topics().send(TOPIC, main.school() + "/3H/229", whole, Map.of());
        assertThat(record(event -> seats(event).size() == 10)).isEqualTo(erased);

        api.delete(school + "/rooms/229").expect(409);
        api.delete(main.route("/charts/229")).expect(204);
        last(TOPIC, "229", Event::isTombstone);
        last("seating.layouts", "229", Event::isTombstone);
        assertThat(maths(tuesday).has("chart")).isFalse();

        importTheTimetable();
        assertThat(record(event -> true).get("revision").asLong())
                .isGreaterThan(erased.get("revision").asLong());
        api.put(main.route("/archive"), null).expect(204);
        last(TOPIC, "229", Event::isTombstone);
        assertThat(api.get(school + "/lessons").json().get("items")).isEmpty();
        api.delete(main.route("/archive")).expect(204);
        record(event -> true);
        api.delete(main.route("")).expect(204);
        last(TOPIC, "229", Event::isTombstone);
    }

    @Test
    void aPublicationThatIsStillOnItsWayGoesWithItsChart() {
        in229.seat("rest");
        Signals.whilePaused(stack.process("orientation-service").orElseThrow(), () -> {
            long version = in229.change("publications", Map.of())
                    .expect(202)
                    .json()
                    .get("version")
                    .asLong();
            api.post(main.route("/charts/229/drafts"), Map.of("version", version))
                    .expect(202);
            api.delete(main.route("/charts/229")).expect(204);
        });

        assertThat(Rows.run("select withdrawn >= revision from layouts where school = ?", main.school()))
                .containsExactly("t");
        last("seating.layouts", "229", Event::isTombstone);
    }

    @Test
    void aChartHasAtMostSixtyPublicationsAhead() {
        in229.seat("rest");
        in229.publish();
        Rows.run("""
                insert into plans (id, school, class, room, revision, draft, status, request, names, seating, chart, valid_from)
                select id || n, school, class, room, revision, draft, status, request, names, seating, chart, current_date + n
                from plans, generate_series(1, 59) n where school = ? and not draft order by n
                """, main.school());

        assertThat(in229.change("publications", Map.of("validFrom", "2099-01-01"))
                        .expect(409)
                        .text())
                .contains("too-many-ahead");
        in229.change("publications", Map.of()).expect(202);
    }

    @Test
    void whatAChartPublishedInADeletedRoomIsTombstonedAndNothingElse() {
        api.put(school + "/rooms/old", Map.of("name", "Old", "rows", List.of("######", "######")))
                .expect(200);
        api.put(main.route("/room"), Map.of("room", "old")).expect(200);
        main.seat("rest");
        main.publish();
        api.put(main.route("/room"), Map.of("preset", "pairs")).expect(200);

        ObjectNode theirs = Requests.madeUp(main.school(), "theirs", 4, 1);
        ((ObjectNode) theirs.get("room")).put("id", "old");
        api.seat(theirs);

        api.delete(school + "/rooms/old").expect(204);

        last("seating.layouts", "old", Event::isTombstone);
        assertThat(Rows.run("select class from published_classes where school = ?", main.school()))
                .containsExactly("theirs");
    }

    @Test
    void aTeacherFromTheTimetableWorksOnTheirOwnLessonsAndSeesNoWishes() {
        District.Account maths = teacher("MAT");
        Api own = maths.api();
        main.in("lab").seat("rest");

        JsonNode chart = in229.as(own).seat("rest");
        in229.as(own).publish();

        assertThat(seats(chart)).hasSize(12);
        assertThat(chart.findValues("to")).isEmpty();
        assertThat(chart.findValuesAsText("score")).containsOnly("0");
        assertThat(in229.chart().findValues("to")).isNotEmpty();
        assertThat(own.get(main.route("/charts/229/history")).expect(200).json().findValuesAsText("score"))
                .containsOnly("0");
        own.get("/api/v1/plans/" + chart.at("/seating/plan").asText()).expect(404);
        for (String closed : List.of(
                "",
                "/answers/p0",
                "/insight",
                "/plans",
                "/survey/slips",
                "/rules",
                "/shares",
                "/chart",
                "/charts/lab")) {
            own.get(main.route(closed)).expect(403);
        }
        own.delete(main.route("/charts/229")).expect(403);
        Api browser = maths.browser();
        assertThat(browser.get("/").expect(200).text())
                .contains("My lessons", "Maths", main.page() + "/charts/229/projector")
                .doesNotContain("Geography");
        assertThat(browser.get(main.page() + "/charts/229").expect(200).text())
                .contains("Ada")
                .doesNotContain("data-to=", "/insight");
        browser.post(
                        main.page() + "/charts/229",
                        "do=add-rule&of-class=on&kind=alone&pupil=p0&version="
                                + in229.chart().get("version"))
                .expect(403);

        own.put(main.route("/lesson-charts"), Map.of("subject", "Geography", "room", "229", "chart", "lab"))
                .expect(403);
        own.put(main.route("/lesson-charts"), Map.of("subject", "Maths", "room", "229", "chart", "lab"))
                .expect(204);
        assertThat(maths(tuesday).get("chart").asText()).isEqualTo("lab");
        own.get(main.route("/charts/lab")).expect(403);
        main.in("lab").keep(new Rule.Apart(List.of("p0", "p1")));

        String id = own.post(main.route("/lesson-charts"), Map.of("subject", "Maths", "room", "229"))
                .expect(201)
                .json()
                .get("id")
                .asText();
        assertThat(main.in(id).as(own).chart().at("/settings/rules")).isEmpty();
        for (String there : List.of("229", id)) {
            own.put(main.route("/lesson-charts"), Map.of("subject", "Maths", "room", "229", "chart", there))
                    .expect(204);
        }
        main.in(id).as(own).change("settings", Map.of("aim", "learning")).expect(200);
        importTheTimetable();
        assertThat(api.get(school + "/lessons?room=229").json().findValuesAsText("chart"))
                .containsExactly(id, "229");
        assertThat(in229.chart().at("/settings/aim").asText()).isEqualTo("friends");
    }

    @Test
    void aClassIsSharedWithOrWithoutItsWishesAndASubstituteSeesOnlySeats() throws Exception {
        in229.seat("rest");
        in229.publish();
        main.in("lab").seat("rest");
        District.Account colleague = new District.Account("colleague-" + main.school(), "teacher", main.school());
        Api theirs = colleague.api();
        String share = main.route("/shares/" + colleague.subject());
        assertThat(theirs.get(school + "/lessons").expect(200).json().get("items"))
                .isEmpty();

        api.put(share, Map.of("access", "seats", "until", tuesday.toString())).expect(200);
        assertThat(seats(theirs.get(school + "/lessons?teacher=MAT").json())).hasSize(12);
        try (PDDocument pdf = Loader.loadPDF(
                theirs.get(school + "/lessons/pdf?class=3H").expect(200).bytes())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(2);
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Class 3H · 229", "Class 3H · lab")
                    .containsOnlyOnce("Draft");
        }
        theirs.get(main.route("/charts/229")).expect(403);
        assertThat(colleague
                        .browser()
                        .get(main.page() + "/charts/229")
                        .expect(303)
                        .header("Location"))
                .contains("/print");

        api.put(share, Map.of("access", "charts")).expect(200);
        assertThat(theirs.get(main.route("/charts/lab")).expect(200).json().findValues("to"))
                .isEmpty();
        theirs.get(main.route("/answers/p0")).expect(403);

        api.put(share, Map.of("access", "wishes")).expect(200);
        assertThat(theirs.get(main.route("/charts/lab")).json().findValues("to"))
                .isNotEmpty();
        theirs.delete(main.route("")).expect(403);
        theirs.put(main.route("/shares/another"), Map.of("access", "wishes")).expect(403);

        Rows.run("update class_shares set until = current_date - 1 where school = ?", main.school());
        theirs.get(main.route("/charts")).expect(403);
        assertThat(api.get(school + "/audit-log").json().findValuesAsText("role"))
                .containsExactly("wishes", "charts", "seats");
    }

    @Test
    void anUndrawnRoomOpensInTheEditorWithTheSeatsThatTheClassHasThere() {
        Api head = new District.Account("head-" + main.school(), "school-admin", main.school()).browser();

        assertThat(head.get(main.page() + "/room/edit?room=229").expect(200).text())
                .contains("\">\n## ## ##\n## ## ##</textarea>");
    }
}
