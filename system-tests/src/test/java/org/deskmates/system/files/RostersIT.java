package org.deskmates.system.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.deskmates.fixtures.MadeUpRoster;
import org.deskmates.system.district.District;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

class RostersIT {
    private static final String PUPILS =
            "select class || ' ' || id || ' ' || name from pupils where school = ? and left_at is null order by class, position";
    private static final String TEACHERS =
            "select class || ' ' || teacher from class_teachers where school = ? order by 1";
    private static final String ROW_VERSIONS = """
            select xmin::text from (select xmin, school from pupils union all select xmin, school from classes
                union all select xmin, school from class_teachers union all select xmin, id from schools) stored
            where school = ? order by 1
            """;

    private final Stack stack = Stack.shared();
    private final String school = "roster-" + UUID.randomUUID().toString().substring(0, 8);

    private MadeUpRoster people() {
        return new MadeUpRoster()
                .school(school)
                .schoolClass(school, "a", "2A")
                .user("001", "student", "Zoë")
                .user("002", "student", "Ivo")
                .user("t1", "teacher", "Mila")
                .user("t2", "teacher", "Omar");
    }

    private MadeUpRoster autumn() {
        return people().user("003", "student", "Sam")
                .schoolClass(school, "b", "2B")
                .enrol("a", "student", "003", "001", "001")
                .enrol("b", "student", "002")
                .enrol("a", "teacher", "t1")
                .enrol("b", "teacher", "t2");
    }

    private Reply send(MadeUpRoster roster, String query) throws IOException {
        return send(stack.api(), roster, query);
    }

    private static Reply send(Api caller, MadeUpRoster roster, String query) throws IOException {
        return caller.within(Duration.ofMinutes(5))
                .with("Content-Type", "application/zip")
                .post("/api/v1/rosters" + query, roster.zip());
    }

    private static List<String> changes(JsonNode report) {
        List<String> changes = new ArrayList<>();
        report.get("changes")
                .forEach(change -> changes.add(String.join(
                        " ",
                        change.path("class").asText(),
                        change.get("kind").asText(),
                        change.get("id").asText(),
                        change.get("change").asText())));
        return changes;
    }

    private List<String> sql(String query) {
        return Rows.run(query, school);
    }

    @Test
    void aDryRunShowsWhatAnImportThenDoesAndASecondImportWritesNothing() throws Exception {
        JsonNode dry = send(autumn(), "?dryRun=true").expect(200).json();
        assertThat(dry.at("/pupils/added").asInt()).isEqualTo(3);
        assertThat(sql(ROW_VERSIONS)).isEmpty();

        assertThat(changes(send(autumn(), "").expect(200).json())).isEqualTo(changes(dry));
        assertThat(sql(PUPILS)).containsExactly("a 003 Sam Example", "a 001 Zoë Example", "b 002 Ivo Example");
        assertThat(sql(TEACHERS)).containsExactly("a t1", "b t2");

        List<String> versions = sql(ROW_VERSIONS);
        assertThat(changes(send(autumn(), "").expect(200).json())).isEmpty();
        assertThat(sql(ROW_VERSIONS)).isEqualTo(versions);
    }

    @Test
    void aLaterRosterKeepsAnswersAndWhatWasAddedByHand() throws Exception {
        send(autumn(), "").expect(200);
        sql("insert into pupils (school, class, id, name, position) values (?, 'a', 'guest', 'Guest', 9)");
        sql(
                "insert into answers (school, class, pupil) select school, class, id from pupils where school = ? and class = 'a'");
        MadeUpRoster spring = people().user("003", "student", "Samira")
                .enrol("a", "student", "002", "003")
                .enrol("a", "teacher", "t2");

        JsonNode report = send(spring, "").expect(200).json();

        assertThat(changes(report))
                .containsExactlyInAnyOrder(
                        "a pupil 001 removed",
                        "a pupil 002 added",
                        "a pupil 003 renamed",
                        "a teacher t1 removed",
                        " staff t1 removed",
                        "a teacher t2 added",
                        "b class b missing",
                        "b teacher t2 removed");
        assertThat(report.get("answersRemoved").asInt()).isEqualTo(1);
        assertThat(sql(PUPILS))
                .containsExactly("a 003 Samira Example", "a guest Guest", "a 002 Ivo Example", "b 002 Ivo Example");
        assertThat(sql(TEACHERS)).containsExactly("a t2");
        assertThat(stack.api()
                        .get("/api/v1/schools/" + school + "/classes/a")
                        .json()
                        .findValuesAsText("answered"))
                .containsExactly("true", "true", "false");
        assertThat(sql("select version from classes where school = ? order by id"))
                .containsExactly("2", "1");
    }

    @Test
    void onlyAnEnrolledTeacherGetsAClass() throws Exception {
        sql("insert into class_teachers (school, class, teacher) values (?, 'a', 'took-the-id-first')");

        JsonNode report =
                send(autumn().enrol("a", "teacher", "002"), "").expect(200).json();

        assertThat(sql(TEACHERS)).containsExactly("a t1", "b t2");
        assertThat(report.get("warnings").toString()).contains("contradict the user's role");
    }

    @Test
    void teachersAndAdministratorsOfASchoolBecomeItsStaffAndNobodyElseDoes() throws Exception {
        send(
                        autumn().staff(school, "head", "administrator", "Noor")
                                .staff(school, "mum", "guardian", "Els")
                                .staff("district-office", "clerk", "administrator", "Bo"),
                        "")
                .expect(200);
        assertThat(sql("select account || ' ' || role || ' ' || email from roster_staff where school = ? order by 1"))
                .containsExactly(
                        "head school-admin head@school.example",
                        "t1 teacher t1@school.example",
                        "t2 teacher t2@school.example");
        assertThat(send(autumn(), "").expect(200).json().at("/staff/removed").asInt())
                .isEqualTo(1);
        assertThat(stack.api()
                        .get("/api/v1/schools/" + school + "/audit-log")
                        .json()
                        .findValuesAsText("action"))
                .containsExactly("import-roster", "import-roster");
    }

    @Test
    void aClassWhoseTermHasEndedIsArchivedUntilARosterSaysOtherwise() throws Exception {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        String classes = "/api/v1/schools/" + school + "/classes";
        MadeUpRoster running =
                autumn().schoolClass(school, "c", "Chess", today.plusDays(2)).enrol("c", "student", "001");
        send(running, "").expect(200);

        JsonNode report = send(autumn().schoolClass(school, "c", "Chess", today).enrol("c", "student", "001"), "")
                .expect(200)
                .json();

        assertThat(changes(report)).containsExactly("c class c ended");
        assertThat(stack.api().get(classes).json().findValuesAsText("id")).containsExactly("a", "b");
        assertThat(stack.api()
                        .post("/api/v1/schools/" + school + "/term-starts", "{}")
                        .expect(202)
                        .json()
                        .get("classes")
                        .asInt())
                .isEqualTo(2);
        assertThat(changes(send(running, "").expect(200).json())).containsExactly("c class c added");
        assertThat(stack.api().get(classes).json().findValuesAsText("id")).containsExactly("a", "b", "c");
    }

    @Test
    void aYearGroupTooLargeToSeatStopsNothing() throws Exception {
        MadeUpRoster roster = autumn().schoolClass(school, "year", "Year 2");
        IntStream.range(0, 501)
                .forEach(i -> roster.user("y" + i, "student", "Pupil").enrol("year", "student", "y" + i));

        assertThat(send(roster, "").expect(200).json().get("warnings").toString())
                .contains("more than 500 pupils");
        assertThat(sql(PUPILS)).hasSize(3);
    }

    @Test
    void aFaultyRosterNamesEveryFaultAndChangesNothing() throws Exception {
        MadeUpRoster faulty = autumn().enrol("a", "student", "nobody")
                .enrol("nowhere", "student", "001")
                .user("001", "student", "Other");

        assertThat(send(faulty, "").expect(400).json().get("errors").findValuesAsText("field"))
                .containsExactly("enrollments.csv:8", "enrollments.csv:9", "users.csv:7");
        assertThat(send(autumn().user("..", "student", "Dot").enrol("a", "student", ".."), "")
                        .expect(400)
                        .text())
                .contains("users.csv:7", "cannot stand in an address");
        assertThat(send(people(), "").expect(400).text()).contains("enrols nobody");
        assertThat(send(people().enrol("a", "teacher", "t1"), "").expect(400).text())
                .contains("enrols nobody");
        assertThat(send(autumn(), "?dryrun=true").expect(400).text()).contains("dryRun=true");
        assertThat(sql(ROW_VERSIONS)).isEmpty();
    }

    @Test
    void aSchoolAdministratorsRosterThatHoldsAnotherSchoolIsRefusedAndChangesNothing() throws Exception {
        String other = school + "-other";
        MadeUpRoster both = autumn().enrol("b", "student", "003")
                .school(other)
                .schoolClass(other, "c", "2C")
                .enrol("c", "student", "001")
                .enrol("c", "teacher", "t1");
        Api head = new District.Account("head-" + school, "school-admin", school).api();
        send(head, autumn(), "").expect(200);
        List<String> versions = sql(ROW_VERSIONS);

        assertThat(send(head, both, "?dryRun=true").expect(403).text()).contains(other);
        assertThat(send(head, both, "").expect(403).text()).contains(other);

        assertThat(sql(ROW_VERSIONS)).isNotEmpty().isEqualTo(versions);
        assertThat(sql("select id from schools where starts_with(id, ?)")).containsExactly(school);
    }

    /** With {@code -Droster.schools=100} this is a district of 100,000 pupils. */
    @Test
    void aDistrictImportsInBatches() throws Exception {
        int schools = Integer.getInteger("roster.schools", 3);
        int classesEach = Integer.getInteger("roster.classes", 2);
        MadeUpRoster district = MadeUpRoster.district(school + "-", schools, classesEach);

        assertThat(send(district, "").expect(200).json().at("/pupils/added").asInt())
                .isEqualTo(1_000 * schools * classesEach);
        assertThat(sql("select count(distinct id) from pupils where starts_with(school, ?)"))
                .containsExactly(String.valueOf(1_000 * schools));
        assertThat(changes(send(district, "").expect(200).json())).isEmpty();
        sql("delete from schools where starts_with(id, ?)");
    }
}
