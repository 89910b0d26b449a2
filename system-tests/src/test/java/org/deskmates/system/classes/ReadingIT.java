package org.deskmates.system.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.system.classes.SampleClass.API;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.deskmates.system.harness.Launcher.Outcome;
import org.deskmates.system.harness.Requests;
import org.deskmates.system.harness.Rows;
import org.deskmates.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reading that is a guess, stated, remembered or confirmed. All pupils here are made up. */
class ReadingIT {
    private static final String ODD =
            "Name,Sit with,Nemesis\nAda,Bram,Cleo\nBram,Cleo,Daan\nCleo,Daan,Ada\nDaan,Ada,Bram\n";
    private static final String TWO_CLASSES = "Name;Class;Tags\nAda;2B;quiet\nBram;2B;\nCleo;2C;%s\n";

    private final Visitor teacher = Visitor.teacher();

    private static String carried(String page) {
        return page.split("name=\"file\" value=\"")[1].split("\"")[0];
    }

    private static List<String> classes(String school) {
        return Rows.run("select name from classes where school = ? order by name", school);
    }

    @Test
    void bothRoutesSayHowTheyReadAndTakeAStatement() {
        JsonNode guessed = API.post("/api/v1/answers/parse", ODD).expect(200).json();
        JsonNode stated = API.post("/api/v1/answers/parse?column=C:not-sit-with&skip=9&headingRow=1", ODD)
                .expect(200)
                .json();
        JsonNode list = API.post("/api/v1/class-lists/parse?column=A:ignored&column=C:pupil&column=B:tag&skip=2", ODD)
                .expect(200)
                .json();

        assertThat(guessed.path("sure").asBoolean(true)).isFalse();
        assertThat(guessed.at("/columns/2").toString())
                .isEqualTo("{\"column\":\"C\",\"heading\":\"Nemesis\",\"use\":\"ignored\",\"sure\":false}");
        assertThat(stated.path("sure").asBoolean()).isTrue();
        assertThat(stated.path("choices")).hasSize(8);
        assertThat(list.path("entries").findValuesAsText("name")).containsExactly("Daan", "Ada", "Bram");
        assertThat(API.post("/api/v1/answers/parse?column=C:foe", ODD)
                        .expect(400)
                        .text())
                .contains("not-sit-with");
    }

    @Test
    void seatSaysWhatItGuessedAndTakesAStatement(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("odd.csv"), ODD).toString();
        String school = "--school=" + Requests.newSchool();
        Outcome guessed = Stack.shared().launcher().run("seat", file, school, "--effort=quick");
        Outcome stated =
                Stack.shared().launcher().run("seat", file, school, "--effort=quick", "--column", "C:not-sit-with");

        assertThat(guessed.out()).contains("rests on a guess", "--column C:ignored");
        assertThat(stated.out()).contains("Ada").doesNotContain("guess");
    }

    @Test
    void aSchoolsChoiceHoldsForItsNextFileAndGoesWithTheSchool() {
        SampleClass sample = SampleClass.ofFour();
        String preview = "/answers-file/preview";
        API.post(sample.route() + "/answers-file?column=C:not-work-with", ODD).expect(200);
        JsonNode next = API.post(
                        sample.route() + preview,
                        "Week 2\n" + ODD.replace(',', ';').replace("Nemesis", "NEMESIS"))
                .json();

        assertThat(next.at("/columns/2/use").asText()).isEqualTo("not-work-with");
        assertThat(next.path("sure").asBoolean()).isTrue();
        assertThat(API.post(SampleClass.ofFour().route() + preview, ODD)
                        .json()
                        .at("/columns/2/use")
                        .asText())
                .isEqualTo("ignored");

        API.post(sample.route() + "/answers-file?table=ranked", ",Ada,Bram,Cleo\nAda,,1,2\nBram,1,,2\nCleo,2,1,")
                .expect(200);
        String kept = "select columns::text || traits::text from chosen_readings where school = ?";
        assertThat(Rows.run(kept, sample.school())).containsExactly("{C:not-work-with}{}");
        API.delete("/api/v1/schools/" + sample.school()).expect(204);
        assertThat(Rows.run(kept, sample.school())).isEmpty();
    }

    @Test
    void aFileCanBeANewRoundThoughAFormComesTwice() {
        SampleClass sample = SampleClass.ofFour();
        String rounds = sample.route() + "/survey/rounds";
        sample.answer("p1", "p4");
        API.post(sample.route() + "/answers-file?round=new", "Name,Choice\nAda,Nobody Known\n")
                .expect(422);
        assertThat(API.get(rounds).json().path("items")).hasSize(1);

        API.post(sample.route() + "/answers-file?round=new", ODD).expect(200);
        assertThat(sample.choices("p1")).containsExactly("sit-with p2 10");
        String file = carried(
                teacher.upload(sample.page() + "/survey/file", "file", ODD).text());
        for (int status : List.of(303, 409)) {
            teacher.submit(
                            sample.page() + "/survey/file/confirm",
                            "file",
                            file,
                            "store",
                            "",
                            "into",
                            "new",
                            "round",
                            "2")
                    .expect(status);
        }
        assertThat(API.get(rounds).json().path("items")).hasSize(3);
    }

    @Test
    void aListOfSeveralClassesMakesThemAllOrNone() {
        String school = Requests.newSchool();
        for (String tag : List.of("x".repeat(41), "new")) {
            String file = carried(teacher.upload("/", "school", school, "name", "", "file", TWO_CLASSES.formatted(tag))
                    .expect(200)
                    .text());
            assertThat(classes(school)).isEmpty();

            String page = teacher.submit("/classes", "school", school, "file", file, "store", "")
                    .expect(tag.equals("new") ? 303 : 400)
                    .text();
            assertThat(tag.equals("new") || page.contains(file))
                    .as("a refusal keeps the list")
                    .isTrue();
        }
        assertThat(classes(school)).containsExactly("2B", "2C");
        assertThat(API.get("/api/v1/schools/" + school + "/classes/2B/tags")
                        .json()
                        .findValuesAsText("tag"))
                .containsExactly("quiet");
    }

    @Test
    void aFileIsKeptWhereTheClassLacksAName() {
        String school = Requests.newSchool();

        assertThat(teacher.upload("/", "school", school, "name", "", "file", "Name\nAda\nBram\n")
                        .expect(400)
                        .text())
                .contains("name=\"file\" value=", "Bram");
        assertThat(classes(school)).isEmpty();
    }

    @Test
    void tickedLinesAreAddedOnce() {
        SampleClass sample = SampleClass.ofFour();
        String file = carried(teacher.upload(sample.page() + "/list", "names", "Ada\nEva\nFinn")
                .expect(200)
                .text());
        for (int i = 0; i < 2; i++) {
            teacher.submit(sample.page() + "/pupils", "file", file, "store", "", "listed", "", "line", "1")
                    .expect(303);
        }
        assertThat(sample.names()).containsExactly("Ada", "Bram", "Cleo", "Daan", "Eva");
    }

    @Test
    void aSchoolsChoiceLeavesAWorkbooksOtherSheetsOpen() {
        SampleClass sample = SampleClass.ofFour();
        API.post(sample.route() + "/answers-file?column=C:work-with", ODD).expect(200);
        String workbook = "<Workbook xmlns='urn:s'>" + worksheet(ODD)
                + worksheet("Name,Not sit with\nAda,Daan\nBram,Ada") + "</Workbook>";

        API.post(sample.route() + "/answers-file", workbook).expect(200);

        assertThat(sample.choices("p1"))
                .map(choice -> choice.replaceAll(" \\d+$", ""))
                .containsExactlyInAnyOrder("sit-with p2", "work-with p3", "not-sit-with p4");
    }

    private static String worksheet(String csv) {
        return csv.lines()
                .map(line ->
                        "<Row><Cell><Data>" + line.replace(",", "</Data></Cell><Cell><Data>") + "</Data></Cell></Row>")
                .collect(Collectors.joining("", "<Worksheet>", "</Worksheet>"));
    }
}
