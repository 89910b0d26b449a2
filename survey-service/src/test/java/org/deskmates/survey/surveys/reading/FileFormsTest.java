package org.deskmates.survey.surveys.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deskmates.survey.surveys.reading.Examples.CHOICES;
import static org.deskmates.survey.surveys.reading.Examples.NAMES;
import static org.deskmates.survey.surveys.reading.Examples.PLAIN;
import static org.deskmates.survey.surveys.reading.Examples.choices;
import static org.deskmates.survey.surveys.reading.Examples.headed;
import static org.deskmates.survey.surveys.reading.Examples.names;
import static org.deskmates.survey.surveys.reading.Examples.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However the same answers are saved, they read the same. */
class FileFormsTest {
    private static final String MATRIX = """
            ,Renée Dubois,Björn Köhler,Ada van Dijk,Tomás Peña
            Renée Dubois,,7,3,
            Björn Köhler,,,6,4
            Ada van Dijk,10,,,
            Tomás Peña,2,8,,
            """;
    private static final String ROW_PER_CHOICE = CHOICES.stream()
            .map(choice -> choice.replace(" > ", ",").replaceFirst(" (\\d+)", ",$1\n"))
            .collect(Collectors.joining());

    private static void assertSame(AnswersPreview preview) {
        assertThat(preview.doubts()).isEmpty();
        assertThat(names(preview)).containsExactlyInAnyOrderElementsOf(NAMES);
        assertThat(choices(preview)).containsExactlyInAnyOrderElementsOf(CHOICES);
    }

    private static String withColumns(String text, String headings, String values) {
        return text.replaceAll("(?m)^(?=.)", values + ",").replaceFirst(".*?" + values, headings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "X-UTF-32LE-BOM",
                "windows-1252",
                "x-MacRoman",
                "IBM850"
            })
    void anyUsualEncoding(String encoding) {
        AnswersPreview preview = AnswersFile.read(PLAIN.getBytes(Charset.forName(encoding)));

        assertSame(preview);
        assertThat(preview.warnings()).isEmpty();
    }

    static Stream<String> spellings() {
        return Stream.of(
                PLAIN.replace(',', ';').replace(";7;", ";7,0;"),
                PLAIN.replace(',', '\t').replace("\n", "\r\n"),
                PLAIN.replace(',', '|').replace('\n', '\r'),
                "sep=;\n" + PLAIN.replace(',', ';'),
                PLAIN.replace(",", " , ").replace("Ada van", "Ada\u00A0 van"),
                Normalizer.normalize(PLAIN, Normalizer.Form.NFD),
                new String(Examples.utf8(PLAIN), Charset.forName("windows-1252")),
                PLAIN.replace(",7,", ",+07,")
                        .replace(",6,", ",6 points,")
                        .replace(",8,", ",eight,")
                        .replace(",4\n", ",3.9999999999999996\n"),
                PLAIN.replace(",10,,", ",1E1,n/a,-"),
                PLAIN.replace(",Björn Köhler,", ",bjoern KOEHLER,")
                        .replace(",Renée Dubois,", ",\"Dubois, Renee\",")
                        .replace(",Ada van Dijk,", ",Ada v. D.,"),
                "Do not share: wishes of class 2B\n\n,,\n" + PLAIN.replace("\nAda", "\n\nAda") + "Total,,31,,9\n",
                withColumns(PLAIN, "Age,Lunch choice,Where do you want to sit?", "12,Pasta,Front"),
                withColumns(PLAIN, "ID,Start time,Email,Total points", "1,9/7/26 9:10:02,anonymous,0"),
                PLAIN.replaceAll("(?m)^(\\S+) ([^,]+),", "$1,$2,")
                        .replaceFirst(".*", "First name,Surname,Choice 1,Points 1,Choice 2,Points 2"),
                PLAIN.substring(PLAIN.indexOf('\n') + 1),
                "from,to,points\n" + ROW_PER_CHOICE,
                "Leerling,Klasgenoot,Punten\n" + ROW_PER_CHOICE.replaceAll("(?m)^[^,]+(,[^,]+,[342])$", "$1"),
                "source,target,weight\n" + ROW_PER_CHOICE,
                ROW_PER_CHOICE,
                MATRIX,
                "Name" + MATRIX.replace(",,", ",0,").replace("Tomás Peña\n", "Tomás Peña,Total\n")
                        + "Total,12,15,9,4\n",
                MATRIX.replace("Renée Dubois,,", "Renée Dubois,x,").replaceFirst(".*", ",Renée,Björn,Ada,Tomás"),
                withColumns(
                        MATRIX.replaceFirst(
                                ".*",
                                "Your name,Points [Renée Dubois],Points [Björn Köhler],Points [Ada van Dijk],Points [Tomás Peña]"),
                        "Timestamp",
                        "2026/09/07 9:10"),
                ",Renée Dubois,Björn Köhler,Ada van Dijk,Tomás Peña\nRenée Dubois,,,10,2\nBjörn Köhler,7,,,8\nAda van Dijk,3,6,,\nTomás Peña,,4,,",
                PLAIN.replaceAll(",(\\d+)", " ($1)").replaceFirst(".*", "Name,Choice 1,Choice 2"),
                PLAIN.replaceAll("(?m),([^,]+),(\\d),([^,]+),(\\d)$", ",$1; $3,$2; $4")
                        .replaceFirst(".*", "Name,Friends,Points"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void anyUsualSpellingOrShape(String file) {
        assertSame(read(file));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Wie heißt du?,Neben wem möchtest du sitzen? (1. Wahl),Punkte 1. Wahl,Neben wem möchtest du sitzen? (2. Wahl),Punkte 2. Wahl",
                "Schüler/in,Erstwunsch,Punkte,Zweitwunsch,Punkte",
                "Nom et prénom,Premier choix,Points du premier choix,Deuxième choix,Points du deuxième choix",
                "Comment t'appelles-tu ?,À côté de qui veux-tu t'asseoir ?,Combien de points ?,Et qui d'autre ?,Combien de points ?",
                "¿Cómo te llamas?,Primera opción,Puntos,Segunda opción,Puntos",
                "Wat is je naam?,1e keuze,Punten,2e keuze,Punten2",
                "name,choice_1,points_1,choice_2,points_2",
                "Student,Friend,Points,Friend.1,Points.1",
                "Name,Name 1,Points 1,Name 2,Points 2",
                "Your name,Name of first choice,Points for first choice,Name of second choice,Points for second choice",
                "Name,1st,Points,2nd,Points",
                "Name,Choice no. 1,Pts,Choice no. 2,Pts",
                "1. Your name (first and last),2. Who do you want to sit next to? Do not pick yourself.,3. How many points (1-10)?,4. Who else?,5. How many points (1-10)?",
                "Uczeń,Wybór A,Ile,Wybór B,Ile",
                "A,B,C,D,E"
            })
    void headingsInFiveLanguagesOrElseTheContent(String headings) {
        assertSame(read(headed(headings)));
    }

    @Test
    void anyOrderOfColumns() {
        Random random = new Random(1);
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
        for (int round = 0; round < 40; round++) {
            Collections.shuffle(order, random);
            assertSame(read(PLAIN.lines()
                    .map(line -> order.stream().map(i -> line.split(",", -1)[i]).collect(Collectors.joining(",")))
                    .collect(Collectors.joining("\n"))));
        }
    }

    @Test
    void workbooksAndZippedExports() {
        assertSame(AnswersFile.read(Examples.workbook("Read me", "Fill in the next sheet", "2B", PLAIN)));
        assertSame(AnswersFile.read(Examples.workbook("Sheet1", MATRIX)));
        assertSame(AnswersFile.read(Examples.zip(Map.of("Seating.csv", PLAIN))));
    }

    @Test
    void aLineAddedInAnotherEncodingDoesNotGarbleTheRest() {
        int last = PLAIN.lastIndexOf("Tomás");
        String bytes = new String(Examples.utf8(PLAIN.substring(0, last)), StandardCharsets.ISO_8859_1)
                + PLAIN.substring(last);

        assertSame(AnswersFile.read(bytes.getBytes(StandardCharsets.ISO_8859_1)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,points\n1,2,10\n2,3,10\n3,1,10",
                ",1,2,3\n1,0,10,0\n2,0,0,10\n3,10,0,0",
                "0,10,0\n0,0,10\n10,0,0"
            })
    void pupilsMayGoByNumbers(String file) {
        assertThat(choices(read(file).settled())).containsExactly("1 > 2 10", "2 > 3 10", "3 > 1 10");
    }

    @Test
    void choicesMayBePupilNumbers() {
        AnswersPreview preview = read("Student ID,Name,Choice 1,Points 1\n041,Ada,042,10\n042,Bo,041,10");

        assertThat(choices(preview.settled())).containsExactly("Ada > Bo 10", "Bo > Ada 10");
        assertThat(preview.pupils()).extracting(ListedPupil::id).containsExactly("041", "042");
    }
}
