package org.deskmates.survey.school.timetable.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.fixtures.MadeUpTimetable;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All lessons are made up. */
class TimetableFileTest {
    private static final String UNTIS = """
            1;"9a";"MÜL";"Französisch";"Hörsaal";2;6;;
            2;"9b";"KAY";"M";;5;10;"00:45";more
            3;;"KAY";"Aufsicht";;1;1;;
            """;
    private static final String HEADING = "class,subject,teacher,room,day,period\n";
    private static final List<TimetableLine> LINES = List.of(
            new TimetableLine("1", "9a", List.of("MÜL"), "Französisch", "Hörsaal", 2, 6),
            new TimetableLine("2", "9b", List.of("KAY"), "M", "", 5, 10));

    private static TimetableFile read(String text) {
        return TimetableFile.read(text.getBytes(StandardCharsets.UTF_8), Locale.ENGLISH);
    }

    private static Problem refusal(String text) {
        return catchThrowableOfType(ProblemException.class, () -> read(text)).problem();
    }

    @ParameterizedTest
    @ValueSource(strings = {";\"", ",\"", "\t\"", "|\"", "#\"", " \"", ";'", ",$", ";", "\t", "*"})
    void untisMayUseAnySeparatorAndTextMark(String marks) {
        TimetableFile file = read(UNTIS.replace("\"", marks.substring(1)).replace(';', marks.charAt(0)));

        assertThat(file).isEqualTo(new TimetableFile(TimetableFile.Format.UNTIS, LINES, 1, List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-16LE", "IBM850"})
    void untisMayUseAnyEncoding(String encoding) {
        assertThat(TimetableFile.read(UNTIS.getBytes(Charset.forName(encoding)), Locale.ENGLISH)
                        .lines())
                .isEqualTo(LINES);
    }

    @Test
    void everyBadLineIsNamed() {
        Problem problem = refusal(UNTIS + """
                4;"9a";"KAY";"M";"101";8;1;;
                5;"9a";"KAY";"M";"101";1;first;;
                x;"9a";"KAY";"M";"101";1;1;;
                nonsense
                7;"9a";"KAY";"M"
                """);

        assertThat(problem.status()).isEqualTo(422);
        assertThat(problem.detail()).startsWith("Line 4: \"8\" is not a weekday.");
        assertThat(problem.errors())
                .extracting(Problem.FieldError::field)
                .containsExactly("F4", "G5", "A6", "B7", "E8");
    }

    @Test
    void aBadFirstLineIsNoTitle() {
        assertThat(refusal("9;\"9a\";\"KAY\"\n" + UNTIS).detail()).startsWith("Line 1:");
        assertThat(read("Stundenplan\n" + UNTIS).warnings())
                .containsExactly("Line 1: \"Stundenplan\" is no lesson and was left out.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Class,Subject,Teacher,Room,Day,Period\n9a,M,KAY,101,Tuesday,3",
                "Rooster 2026\n\nDag;Lesuur;Klas;Vak;Docent;Lokaal;Opmerking\ndi;3e;9a;M;KAY;101;toets",
                "Klasse\tFach\tLehrkraft\tRaum\tWochentag\tStd.\n9a\tM\tKAY\t101\tDi.\t3. Stunde",
                "```csv\nclass,subject,teacher,room,day,period\n9a,M,KAY,101,2E+00,３\nTotal,,,101,2,3\n```",
                "class_id,subject,teacher(s),room,Day (1-5),Lesson\n9a,M,KAY,101,2.0,3.0\nTotal,1"
            })
    void aTableIsReadByItsHeadings(String table) {
        assertThat(read(table).lines()).containsExactly(new TimetableLine("", "9a", List.of("KAY"), "M", "101", 2, 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mon, Wed     | 0       | 10 30
            ma t/m wo    | 2       | 12 22 32
            Donnerstag   | 3-4     | 43 44
            7            | P1 & P5 | 71 75
            """)
    void daysAndPeriodsMayBeListsAndRanges(String days, String periods, String times) {
        assertThat(read(HEADING + "9a,M,KAY,101,\"" + days + "\"," + periods).lines())
                .extracting(line -> "" + line.day() + line.period())
                .containsExactly(times.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,1", "2026-09-01,1", ",1", "1,08:30", "1,-1", "1,4-3", "1,1.5", "1,100", "1,", "1,1,2"})
    void aDayOrPeriodIsNeverGuessed(String time) {
        assertThat(refusal(HEADING + "9a,M,KAY,101," + time).detail()).startsWith("Line 2:");
    }

    @Test
    void aTeachersNameIsNotAList() {
        assertThat(Stream.of("KAY, MUL", "Kay/Mul", "Jansen, P.", "Smith, Alice")
                        .map(cell -> read(HEADING + "9a,M,\"" + cell + "\",101,1,1")
                                .lines()
                                .get(0)
                                .teachers()))
                .containsExactly(
                        List.of("KAY", "MUL"), List.of("Kay", "Mul"), List.of("Jansen, P."), List.of("Smith, Alice"));
    }

    @Test
    void aFileThatIsNoTimetableSaysWhatItLacks() {
        assertThat(refusal("").detail()).contains("no lesson");
        assertThat(refusal(HEADING).detail()).contains("no lesson");
        assertThat(refusal("Ada\nBram").detail()).contains("no headings");
        assertThat(refusal("class,room,day\n9a,101,1").detail()).contains("\"period\"");
        assertThat(refusal("class,room,room,day,period\n9a,1,2,1,1").detail()).contains("two columns");
    }

    @Test
    void aWorkbookIsReadSheetBySheet() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Made up");
            for (String name : List.of("9a", "9b")) {
                Worksheet sheet = book.newWorksheet(name);
                List<String> headings = List.of("Klas", "Lokaal", "Dag", "Uur");
                for (int column = 0; column < headings.size(); column++) {
                    sheet.value(0, column, headings.get(column));
                }
                sheet.value(1, 0, name);
                sheet.value(1, 1, 101);
                sheet.value(1, 2, "vrijdag");
                sheet.value(1, 3, 4.0);
            }
        }

        TimetableFile file = TimetableFile.read(bytes.toByteArray(), Locale.forLanguageTag("nl"));

        assertThat(file.lines())
                .containsExactly(
                        new TimetableLine("", "9a", List.of(), "", "101", 5, 4),
                        new TimetableLine("", "9b", List.of(), "", "101", 5, 4));
        assertThat(file.warnings()).singleElement().asString().startsWith("Het blad \"Notes\"");
    }

    @Test
    void aLargeSchoolFitsAndListsCannotMultiplyWithoutEnd() {
        List<String> classes = IntStream.range(0, 600).mapToObj(c -> "c" + c).toList();

        assertThat(TimetableFile.read(MadeUpTimetable.week(classes).untis(), Locale.ENGLISH)
                        .lines())
                .hasSize(21_000);
        assertThat(refusal(HEADING + "a;b;c;d,M,KAY,1;2;3;4,1-7,0-99\n".repeat(10))
                        .status())
                .isEqualTo(413);
    }
}
