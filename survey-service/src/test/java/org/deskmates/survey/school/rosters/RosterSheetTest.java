package org.deskmates.survey.school.rosters;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All people here are made up. A slash stands for the end of a line. */
class RosterSheetTest {
    private static byte[] sheet(String lines) {
        return lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "School,Class,Pupil number,Name,Teacher email/North,9a,7,Ada van Dijk,kay@x.example",
                "Pupils 2027/Student's name,Student #,Homeroom,Teacher/\"Dijk, Ada van\",7,09 A,Kay@x.example/Total,1",
                "Klas;Leerlingnummer;Roepnaam;Tussenvoegsel;Achternaam;E-mail mentor/9a;7;Ada;van;Dijk;kay@x.example",
                "Schule;Klasse;Schülernummer;Name;Vorname;Lehrer E-Mail/north;9a;7;van Dijk;Ada;kay@x.example",
                "École;Classe;Numéro de l'élève;Nom;Prénom;Courriel de l'enseignant/North;9a;7;van Dijk;Ada;kay@x.example",
                "Centro;Curso;Grupo;ID alumno;Nombre;Apellidos;Correo del profesor/North;9;a;7;Ada;van Dijk;kay@x.example",
                "School,Class,ID,Name,Teacher email/Ｎｏｒｔｈ,９ａ,７,Ada van Dijk,kay＠x.example",
                "Class,ID,First name,Preferred name,Last name,Teacher email/9a,7,Ada,,van Dijk,kay@x.example",
                "Class,ID,First name,Preferred name,Last name,Teacher email/9a,7,Adelheid,Ada,van Dijk,kay@x.example",
                "Class,ID,First name,Preferred name,Last name,Teacher email/9a,7,Adelheid,Ada van Dijk,van Dijk,kay@x.example",
                "Class,ID,Name,Preferred name,Teacher email/9a,7,Ada van Dijk,Addy,kay@x.example",
                "Klas;ID;Voornaam;Roepnaam;Naam;E-mail mentor/9a;7;Ada;;van Dijk;kay@x.example",
                "Class,Role,ID,Name,Email/9a,Student,7,Ada van Dijk,ada@x.example/9a,Teacher,,Kay Vos,kay@x.example",
                "Class,ID,Name,Teacher email,Status/9a,7,Ada van Dijk,kay@x.example,New/9a,8,Bo Vos,,Withdrawn"
            })
    void headingsMayBeInFiveLanguagesAndFindWhatIsStored(String lines) {
        ReadRoster read = ReadRoster.of(sheet(lines));

        assertThat(read.members()).containsExactly("north/9a/Ada van Dijk", "north/9a/kay@x.example");
        assertThat(read.inOrder()).anyMatch(row -> row.matches("CLASS_IDS .*, c9]"));
        assertThat(read.scope()).isEqualTo(new RosterReader.Scope(RosterFormat.SHEET, true, true, true));
    }

    @Test
    void fullWidthDigitsMakeNoSecondPupil() {
        ReadRoster read = ReadRoster.of(sheet("Class,ID,Name/9a,p7,Ada Vos/9b,ｐ７,Ada Vos"));

        assertThat(read.rows().get(RosterRows.Kind.USERS))
                .extracting(row -> row.get(1))
                .containsOnly("p7");
    }

    @Test
    void itTakesAwayNothingOfWhatItCannotTell() {
        ReadRoster read = ReadRoster.of(sheet("No.,Class,Pupil,Teacher/1,Chess,Ada Vos,Ms Kay"));

        assertThat(read.scope()).isEqualTo(new RosterReader.Scope(RosterFormat.SHEET, false, false, false));
        assertThat(read.inOrder()).contains("CLASS_IDS [2, class 0, Chess-2]");
        assertThat(String.join(" ", read.warnings())).contains("not read: No.", "nobody leaves", "only a name");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Class,ID,Name/9a,7,Ada/,8,Bo|sheet:3: lacks the school or the class",
                "Class,ID,Name/9a,7,Ada/9a,,Bo|sheet:3: needs 1 to 255 characters under ID",
                "Class,ID,Name/9a,7,Ada/9a,8,|sheet:3: has no pupil’s name",
                "Class,ID,Name/9a,1.23457E+11,Ada|a spreadsheet has rounded",
                "Class,ID,Name/9a,7,Vos,Ada|sheet:2: has 4 values under 3",
                "9a,8,Bo/Class,ID,Name/9a,7,Ada|sheet:1: stands above the headings",
                "Class,Name/9a,Ada/9a,Ada|sheet:3: has Ada in this class a second time",
                "Class,Name/9a,Ada/c9,Bo|sheet:3: names \"c9\", which leads to the same class as \"9a\"",
                "Class,First name,First name/9a,Ada,Kay|twice",
                "Class,Role,Name/9a,Parent,Els|has the role \"Parent\"",
                "Colour,Size/red,3|body: is no roster that is known"
            })
    void aRowThatIsHalfUnderstoodStopsTheImport(String lines, String reason) {
        assertThat(ReadRoster.refusal(sheet(lines))).contains(reason);
    }

    @Test
    void aClassIsFoundAfterItsTeacherHasRenamedIt() {
        assertThat(ReadRoster.of(sheet("Class,ID,Name/Year 5+6,7,Ada Vos/Art A+,7,Ada Vos/Art A,8,Bo Vos"))
                        .inOrder())
                .contains("CLASS_IDS [2, class 0, Year-5-6]", "CLASS_IDS [4, class 2, Art-A-2]");
    }

    @Test
    void aPupilCalledPageIsNoFooter() {
        assertThat(ReadRoster.of(sheet(
                                "Name,Homeroom,Student ID/\"Page, Emily\",101,20417/Page 1 of 2/Page No. 1/Seite,1"))
                        .members())
                .containsExactly("north/101/Emily Page");
    }
}
