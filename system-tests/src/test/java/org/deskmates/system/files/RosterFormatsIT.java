package org.deskmates.system.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.deskmates.fixtures.MadeUpRoster;
import org.deskmates.system.district.District;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Reply;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;

/** What other formats, and files that a spreadsheet has saved again, do to a stored school. The people are made up. */
class RosterFormatsIT {
    private static final String PUPILS =
            "select class || ' ' || id || ' ' || name from pupils where school = ? and left_at is null order by 1";
    private static final String TEACHERS =
            "select class || ' ' || teacher from class_teachers where school = ? order by 1";

    private final String school = Requests.newSchool();

    private static Reply send(Object body) {
        return Stack.shared()
                .api()
                .with("Content-Type", "application/octet-stream")
                .post("/api/v1/rosters", body);
    }

    private byte[] clever(String zeros, String enrolledZeros, String name, String termEnd) throws IOException {
        Map<String, String> files = Map.of(
                "schools.csv",
                "School_id,School_name\n@,North",
                "sections.csv",
                "School_id,Section_id,Teacher_id,Name,Period,Term_end\n@,#5,#7,5B,2," + termEnd,
                "teachers.csv",
                "School_id,Teacher_id,First_name,Last_name\n@,#7,Mila,Example",
                "students.csv",
                "School_id,Student_id,First_name,Last_name\n@,#7," + name + ",Example\n@,#8,Bo,Example",
                "enrollments.csv",
                "School_id,Section_id,Student_id\n@,#5,#7\n@,#5,#8".replace("#", enrolledZeros));
        return zip(files, zeros);
    }

    private byte[] zip(Map<String, String> files, String zeros) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(
                        file.getValue().replace("@", school).replace("#", zeros).getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    @Test
    void lostZerosMakeNobodyALeaver() throws IOException {
        send(clever("", "00", "Ada", "6/30/2999")).expect(200);
        assertThat(Rows.run(PUPILS, school)).containsExactly("005 007 Ada Example", "005 008 Bo Example");
        assertThat(Rows.run(TEACHERS, school)).containsExactly("005 7");

        for (String zeros : List.of("", "00")) {
            JsonNode report = send(clever(zeros, zeros, "Ada", "")).expect(200).json();
            assertThat(report.get("format").asText()).isEqualTo("clever");
            assertThat(report.get("changes")).isEmpty();
            assertThat(report.get("warnings").toString()).contains("leading zeros");
        }
        assertThat(send(clever("", "", "Eva", "")).expect(400).text())
                .contains("enrollments.csv:2", "would leave the same class");
        assertThat(Rows.run(PUPILS, school)).containsExactly("005 007 Ada Example", "005 008 Bo Example");
    }

    @Test
    void aSetWhoseTermsHaveAllEndedStartsASchoolButReplacesNone() throws IOException {
        assertThat(send(clever("a", "a", "Ada", "6/30/2018")).expect(200).text())
                .contains("Every term");
        assertThat(send(clever("b", "b", "Ada", "6/30/2018")).expect(400).text())
                .contains("enrols nobody");
        assertThat(Rows.run(PUPILS, school)).containsExactly("a5 a7 Ada Example", "a5 a8 Bo Example");
    }

    @Test
    void theWidthOfAnIdMakesNobodyALeaver() throws IOException {
        send(clever("a", "ａ", "Ada", "")).expect(200);
        Rows.run(
                "insert into pupils (school, class, id, name, position, from_roster) select school, class, 'ｂ７', 'Eva Example', 9, true from pupils where school = ? and id = 'a7' returning id",
                school);
        String sheet =
                "School ID,Class,Pupil number,Name\n@,５Ｂ,ａ７,Ada Example\n@,5B,a8,Bo Example\n@,5B,b7,Eva Example";

        assertThat(send(sheet.replace("@", school)).expect(200).json().get("changes"))
                .isEmpty();
    }

    @Test
    void cleverMayRepeatASectionForEachTermAndAPupilForEachContact() throws IOException {
        Map<String, String> files = Map.of(
                "schools.csv", "School_id,School_name,School_number\n@,North,1",
                "sections.csv", """
                        School_id,Section_id,Teacher_id,Teacher_2_ID,Name,Section_number,Course_name,Period,Term_end
                        @,s1,t1,,,4,Art,1,10/24/2020
                        @,s1,t1,t2,,4,Art,3,01/22/2999""",
                "teachers.csv", "School_id,Teacher_id,Last_name,First_name\n@,t1,Example,Mila\n@,t2,Example,Noor",
                "students.csv", """
                        School_id,Student_id,Last_name,First_name,Contact_name
                        @,p1,Example,Ada,Els Example
                        @,p1,Example,Ada,Jo Example""",
                "enrollments.csv", "School_id,Section_id,Student_id\n@,s1,p1");

        assertThat(send(zip(files, "")).expect(200).json().get("warnings")).isEmpty();
        assertThat(Rows.run(PUPILS, school)).containsExactly("s1 p1 Ada Example");
        assertThat(Rows.run(TEACHERS, school)).containsExactly("s1 t1", "s1 t2");
        assertThat(Rows.run("select distinct period::text from lessons where school = ?", school))
                .containsExactly("3");
    }

    @Test
    void aSetShapedLikeMicrosoftsSampleOfSds21IsTaken() throws IOException {
        Map<String, String> files = Map.of(
                "orgs.csv", "sourcedId,name,type,parentSourcedId\n@,North,college,@-m\n@-m,Board,ministryOfEducation,",
                "academicSessions.csv", "sourcedId,title,startDate,endDate\ny,Year,8/19/2019,7/3/2020",
                "classes.csv", "sourcedId,orgSourcedId,title,sessionSourcedIds,courseSourcedId\nc1,@,Art,y,k1",
                "users.csv",
                        "sourcedId,username,givenName,familyName\np1,a,Ada,Example\ng1,e,Els,Example\nt1,m,Mila,Example",
                "roles.csv", """
                        userSourcedId,orgSourcedId,role,isPrimary,roleStartDate,roleEndDate
                        p1,@,student,TRUE,8/19/2019,7/3/2020
                        t1,@-m,professor,TRUE,9/2/2019,12/6/2019""",
                "enrollments.csv", "classSourcedId,userSourcedId,role\nc1,p1,Student\nc1,t1,professor");

        assertThat(send(zip(files, "")).expect(200).json().get("format").asText())
                .isEqualTo("sds-2");
        assertThat(Rows.run(PUPILS, school)).containsExactly("c1 p1 Ada Example");
        assertThat(Rows.run(TEACHERS, school)).containsExactly("c1 t1");
    }

    private MadeUpRoster oneRoster(String bosRole) {
        return new MadeUpRoster()
                .school(school)
                .schoolClass(school, "c1", "2A")
                .staff(school, "head", "administrator", "Noor")
                .user("t1", "teacher", "Mila")
                .user("p1", "student", "Ada")
                .user("p2", bosRole, "Bo")
                .enrol("c1", "student", "p1", "p2")
                .enrol("c1", "teacher", "t1");
    }

    @Test
    void aRoleThatIsNotUnderstoodMakesNobodyALeaver() throws IOException {
        assertThat(send(oneRoster("leerling").zip()).expect(400).text()).contains("enrollments.csv:3", "leerling");
    }

    @Test
    void aSheetTakesAwayOnlyWhatItSpeaksFor() throws IOException {
        send(oneRoster("student").zip()).expect(200);
        String unnumbered = "School;Class;Name\n@;2a;Ada Example\n@;2a;Cas Example".replace("@", school);
        assertThat(send(unnumbered).expect(200).json().at("/pupils/added").asInt())
                .isEqualTo(1);
        assertThat(send(unnumbered).expect(200).json().get("changes")).isEmpty();
        assertThat(Rows.run(PUPILS, school)).hasSize(3);
        assertThat(Rows.run(TEACHERS, school)).containsExactly("c1 t1");

        send("School,Class,Pupil number,Name,Teacher ID\n@,2A,p1,Ada Example,t2\n@,2B,p2,Bo Example,t2\n@-b,2B,p3,Eva Example,t3"
                        .replace("@", school))
                .expect(200);

        assertThat(Rows.run(PUPILS, school))
                .hasSize(3)
                .contains("c1 p1 Ada Example", "2B p2 Bo Example")
                .anyMatch(pupil -> pupil.endsWith("Cas Example"));
        assertThat(Rows.run(PUPILS, school + "-b")).containsExactly("2B p3 Eva Example");
        assertThat(Rows.run(TEACHERS, school)).containsExactlyInAnyOrder("2B t2", "c1 t2");
        assertThat(Rows.run("select account from roster_staff where school = ? order by 1", school))
                .containsExactly("head", "t2");
    }

    @Test
    void thePageImportsNoLossesThatItsPreviewDidNotShow() {
        Api head = new District.Account("head-" + school, "school-admin", school).browser();
        String ada = "Class,Pupil number,Name\n2A,1,Ada Example";
        Matcher losses = Pattern.compile("name=\"confirmed\" value=\"(\\w+)\"")
                .matcher(
                        head.upload("/district/roster", "file", ada).expect(200).text());
        assertThat(losses.find()).isTrue();
        assertThat(Rows.run(PUPILS, school)).isEmpty();

        head.upload("/district/roster", "file", ada + "\n2A,2,Bo Example", "confirmed", losses.group(1))
                .expect(200);
        assertThat(head.upload("/district/roster", "file", ada, "confirmed", losses.group(1))
                        .expect(409)
                        .text())
                .contains("Check the roster again");
        assertThat(Rows.run(PUPILS, school)).hasSize(2);
        head.upload("/district/roster", "file", "School,Class,Name\nElsewhere,2A,Ada")
                .expect(403);
    }

    @Test
    void aPupilWithARowForEachAddressIsOnePupil() throws IOException {
        Map<String, String> files = Map.of(
                "orgs.csv", "sourcedId,name,type\n@,North,school",
                "classes.csv", "sourcedId,orgSourcedId,title\nc1,@,Art",
                "users.csv",
                        "sourcedId,username,givenName,familyName,email\np1,a,Ada,Example,\np1,a,Ada,Example,a@x.example",
                "roles.csv", "userSourcedId,orgSourcedId,role\np1,@,student",
                "enrollments.csv", "classSourcedId,userSourcedId,role\nc1,p1,student");

        assertThat(send(zip(files, "")).expect(200).json().at("/pupils/added").asInt())
                .isEqualTo(1);
    }

    @Test
    void aRosterSaysThatItListsAnArchivedClass() throws IOException {
        byte[] roster = oneRoster("student").zip();
        assertThat(send(roster).expect(200).text()).doesNotContain("archived by hand");
        Stack.shared()
                .api()
                .put("/api/v1/schools/" + school + "/classes/c1/archive", null)
                .expect(204);

        assertThat(send(roster).expect(200).json().get("warnings").toString()).contains("2A", "archived by hand");
    }
}
