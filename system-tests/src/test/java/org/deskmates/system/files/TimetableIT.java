package org.deskmates.system.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.fixtures.MadeUpRoster;
import org.deskmates.fixtures.MadeUpTimetable;
import org.deskmates.fixtures.SharedData;
import org.deskmates.fixtures.SharedTimetable;
import org.deskmates.system.charts.TestClass;
import org.deskmates.system.district.District.Account;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** A timetable from a file and from a roster. All people are made up. */
class TimetableIT {
    private final Api api = Stack.shared().api();
    private final String id = Requests.newSchool();
    private final String school = "/api/v1/schools/" + id;
    private final String page = "/district/schools/" + id + "/timetable";

    private MadeUpRoster people() {
        return new MadeUpRoster()
                .school(id)
                .staff(id, id + "-kay", "teacher", "Kay")
                .user("a", "student", "Ada")
                .user("b", "student", "Bram")
                .enrol("3H", "student", "a", "b");
    }

    private JsonNode roster(MadeUpRoster roster, String query) throws IOException {
        return api.post("/api/v1/rosters" + query, roster.zip()).expect(200).json();
    }

    private void addClass() throws IOException {
        roster(people().schoolClass(id, "3H", "3H"), "");
    }

    private static MadeUpTimetable week() {
        return new MadeUpTimetable()
                .lesson("03h", "Maths", "KEX", "101", 1, 1, 2)
                .lesson("03h", "Art", "MUL", "Studio 2", 2, 1)
                .lesson("4B", "Art", "ZED", "Attic", 2, 2);
    }

    private JsonNode send(byte[] file, String query) {
        return api.post(school + "/timetable" + query, file).expect(200).json();
    }

    private List<String> lessons() {
        return api.get(school + "/lessons")
                .expect(200)
                .json()
                .get("items")
                .valueStream()
                .map(row -> Stream.of("class", "subject", "day", "period", "chart")
                        .map(field -> row.path(field).asText())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** A row's xmin changes whenever it is written. */
    private List<String> written() {
        return Stream.of("lessons", "rooms", "charts", "teacher_codes", "audit_log")
                .flatMap(table ->
                        Rows.run("select '" + table + "' || xmin from " + table + " where school = ? order by 1", id)
                                .stream())
                .toList();
    }

    @Test
    @EnabledIf(SharedData.IS_EXPECTED)
    void theSharedWeekGives135Charts() throws IOException {
        roster(SharedTimetable.roster(id, 1), "");

        JsonNode report = send(SharedTimetable.file(), "");

        assertThat(report.at("/lessons/wholeClass").asInt()).isEqualTo(SharedTimetable.WHOLE_CLASS_LESSONS);
        assertThat(report.get("charts").asInt()).isEqualTo(SharedTimetable.CHARTS);
        assertThat(Rows.run(
                        "select count(chart) || ' in ' || count(distinct class || '/' || chart) from seated_lessons where school = ?",
                        id))
                .containsExactly("506 in 135");
        api.delete(school).expect(204);
        assertThat(written()).allMatch(row -> row.startsWith("audit_log"));
    }

    @Test
    void aDryRunAndABadFileChangeNothing() throws IOException {
        addClass();
        List<String> before = written();

        JsonNode dry = send(week().untis(), "?dryRun=true");
        Stream.of("?dryrun=true", "?dryRun=yes", "?dryRun", "?dry-run=true")
                .forEach(query ->
                        api.post(school + "/timetable" + query, week().untis()).expect(400));
        Reply bad = api.post(
                school + "/timetable",
                week().lesson("3H", "Art", "MUL", "101", 9, 1).untis());

        assertThat(bad.expect(422).json().get("detail").asText()).startsWith("Line 5:");
        assertThat(written()).isEqualTo(before);
        assertThat(dry.at("/classesMatched/items/0/id").asText()).isEqualTo("3H");
        assertThat(dry.get("classesNotMatched").findValuesAsText("name")).containsExactly("4B");
        assertThat(dry.get("roomsAdded").findValuesAsText("id")).containsExactly("101", "Studio 2");
        assertThat(TestClass.texts(dry.at("/teachersToMatch/items"))).containsExactly("KEX", "MUL");
        assertThat(send(week().untis(), ""))
                .isEqualTo(dry.<ObjectNode>deepCopy().put("dryRun", false));
    }

    @Test
    void importingAgainKeepsChartsAndWritesOnlyWhatDiffers() throws IOException {
        addClass();
        send(week().untis(), "");
        api.put(school + "/rooms/101", Map.of("name", "Maths room", "rows", List.of("###")))
                .expect(200);
        List<String> before = written();

        assertThat(send(week().csv(), "").at("/lessons/added").asInt()).isZero();
        assertThat(written()).isEqualTo(before);

        send(
                new MadeUpTimetable()
                        .lesson("3H", "Maths", "KEX", "Maths room", 1, 2, 3)
                        .untis(),
                "");
        assertThat(lessons()).containsExactly("3H Maths 1 2 101", "3H Maths 1 3 101");
        assertThat(written())
                .containsAll(before.stream()
                        .filter(row -> row.matches("(charts|rooms).*"))
                        .toList());
        assertThat(TestClass.texts(api.get(school + "/rooms/101").json().get("rows")))
                .containsExactly("###");
    }

    @Test
    void aCodeOpensItsLessonsOnceAPersonHasMatchedIt() throws IOException {
        addClass();
        String account = id + "-kay";
        Api kay = new Account(account, "teacher", id).api();
        String chart = school + "/classes/3H/charts/101";
        send(week().untis(), "");

        JsonNode code = api.get(school + "/teacher-codes?limit=1").expect(200).json();
        assertThat(code.at("/items/0/suggestions/0/account").asText()).isEqualTo(account);
        assertThat(code.get("next").asText()).isEqualTo("KEX");
        kay.get(chart).expect(403);
        kay.put(school + "/teacher-codes/KEX", Map.of("account", account)).expect(403);

        api.put(school + "/teacher-codes/KEX", Map.of("account", account + "@School.example"))
                .expect(200);
        kay.get(chart).expect(200);
        api.delete(school + "/teacher-codes/KEX").expect(204);
        api.delete(school + "/teacher-codes/KEX").expect(404);
        kay.get(chart).expect(403);

        send(new MadeUpTimetable().lesson("3H", "Maths", account, "101", 1, 1).untis(), "");
        kay.get(chart).expect(200);
        assertThat(Rows.run(
                        "select coalesce(role, 'none') from audit_log where school = ? and account = ? order by position",
                        id,
                        account))
                .containsExactly("teacher", "none", "teacher");
    }

    @Test
    void aRostersPeriodsAreDailyLessonsUntilAFileNamesTheClass() throws IOException {
        MadeUpRoster roster = people().scheduledClass(id, "3H", "Maths", "101", "2")
                .scheduledClass(id, "bio", "Biology", "Lab", "1,3")
                .scheduledClass(id, "home", "Homeroom", "102", "HR")
                .enrol("bio", "teacher", id + "-kay");

        JsonNode dry = roster(roster, "?dryRun=true");
        assertThat(List.of(
                        dry.at("/lessons/added").asInt(), dry.get("roomsAdded").asInt()))
                .containsExactly(15, 2);
        assertThat(dry.get("warnings").toString()).contains("classes.csv:4");
        assertThat(written()).isEmpty();

        roster(roster, "");
        assertThat(lessons()).hasSize(15).startsWith("bio Biology 1 1 Lab", "3H Maths 1 2 101", "bio Biology 1 3 Lab");
        assertThat(api.get(school + "/teacher-codes").json().findValuesAsText("account"))
                .containsExactly(id + "-kay");

        send(week().untis(), "");
        List<String> both = lessons();
        assertThat(both).hasSize(13).contains("3H Art 2 1 Studio 2", "bio Biology 5 3 Lab");
        assertThat(roster(roster, "").get("lessons").valueStream()).allMatch(count -> count.asInt() == 0);
        assertThat(lessons()).isEqualTo(both);

        api.delete(school + "/timetable").expect(204);
        assertThat(lessons()).hasSize(10);
        roster(people().scheduledClass(id, "3H", "Maths", "101", "2"), "");
        assertThat(lessons()).hasSize(5).allMatch(lesson -> lesson.startsWith("3H Maths"));
    }

    @Test
    void thePageShowsTheDryRunAndImportsOnlyWhenConfirmed() throws IOException {
        addClass();
        Api browser = new Account(id + "-head", "school-admin", id).browser();
        String file = new String(week().lesson("<b>", "Art", "", "", 1, 1).csv(), StandardCharsets.UTF_8);

        assertThat(browser.upload(page + "?lang=nl", "file", file + "3H,,,,8,1\n3H,,,,1,x")
                        .expect(422)
                        .text())
                .contains("Regel 7:", "Regel 8:");
        String preview = browser.upload(page, "file", file).expect(200).text();
        assertThat(preview).contains("Classes not matched: 2", "Rooms to be added: 2", "&lt;b&gt;");
        assertThat(lessons()).isEmpty();

        browser.upload(page, "confirmed", preview.replaceFirst("(?s).*name=\"confirmed\" value=\"([^\"]*)\".*", "$1"))
                .expect(303);
        assertThat(lessons()).hasSize(3);
        assertThat(browser.get(page).expect(200).text())
                .contains(
                        "Match with Kay Example",
                        "/lessons?room=Studio%202",
                        "/lessons?class=3H",
                        "/lessons?teacher=MUL");

        api.put(school + "/teacher-codes/MUL", Map.of("account", "meanwhile")).expect(200);
        browser.post(
                        page + "/codes",
                        "code.0=KEX&was.0=&account.0=&suggested.0=" + id + "-kay&code.1=MUL&was.1=&account.1=")
                .expect(303);
        assertThat(api.get(school + "/teacher-codes").json().findValuesAsText("account"))
                .containsExactly(id + "-kay", "meanwhile");
    }
}
