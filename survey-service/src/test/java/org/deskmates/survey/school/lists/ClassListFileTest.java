package org.deskmates.survey.school.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Locale;
import org.deskmates.survey.school.lists.ClassListPreview.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All pupils here are made up. */
class ClassListFileTest {
    private static ClassListPreview paste(String text) {
        return ClassListFile.read(text, Locale.ENGLISH);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ada van Dijk\nBjörn Kind\n\n  Tomás Peña  \n",
                "Ada van Dijk, Björn Kind, Tomás Peña",
                "Ada van Dijk, Björn Kind,\nTomás Peña",
                "Ada van Dijk <ada@school.example>; Björn Kind <b@school.example>; Tomás Peña <t@school.example>",
                "van Dijk, Ada\nKind, Björn\nPeña, Tomás",
                "Name\nvan Dijk, Ada\nKind, Björn\nPeña, Tomás",
                "Class 2B\n1. Ada van Dijk\n2) Björn Kind\n3 Tomás Peña",
                "- Ada van Dijk\n• Björn Kind\n* Tomás Peña",
                "Ada\tvan\tDijk\nBjörn\t\tKind\nTomás\t\tPeña",
                "1\tAda van Dijk\tF\t2B\n2\tBjörn Kind\tM\t2B\n3\tTomás Peña\tM\t2B",
                "Name;Vorname;Klasse\nvan Dijk;Ada;2B\nKind;Björn;2B\nPeña;Tomás;2B",
                "Nom;Prénom\nvan Dijk;Ada\nKind;Björn\nPeña;Tomás",
                "Apellidos,Nombre\nvan Dijk,Ada\nKind,Björn\nPeña,Tomás",
                "Parent name,Student,Age\nEva Dijk,\"van Dijk, Ada\",12\nJo Kind,\"Kind, Björn\",12\nAna Peña,\"Peña, Tomás\",13",
                "Voornamen;Roepnaam;Volledige naam\nAdriana;Ada;Ada van Dijk\nBjörn;Björn;Björn Kind\nTomás;Tomás;Tomás Peña"
            })
    void listsAsTeachersPasteThem(String text) {
        assertThat(paste(text).entries())
                .extracting(Entry::name)
                .containsExactly("Ada van Dijk", "Björn Kind", "Tomás Peña");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ada",
                "王芳",
                "محمد علي",
                "=1+1",
                "<b>Bo</b>",
                "Pupil 7",
                "Sam (2)",
                "Kim Class",
                "Sum Yi",
                "Dwayne \"DJ\" Roos",
                "Robert'); DROP TABLE pupils;--"
            })
    void anUnusualNameStaysAsItIs(String name) {
        assertThat(paste("Ivo Kral\n" + name + "\nMila Horvat").entries())
                .extracting(Entry::name)
                .containsExactly("Ivo Kral", name, "Mila Horvat");
    }

    @ParameterizedTest
    @CsvSource({"windows-1250,Łukasz Wałęsa", "windows-1251,Анна Иванова", "windows-1254,Yağmur Işık"})
    void otherCodePagesAreReadWithAWarning(String encoding, String name) {
        ClassListPreview list =
                ClassListFile.read(("Name\n" + name).getBytes(Charset.forName(encoding)), Locale.ENGLISH);

        assertThat(list.entries()).extracting(Entry::name).containsExactly(name);
        assertThat(list.warnings()).singleElement().asString().contains(encoding);
    }

    @Test
    void twoPupilsOfOneNameAreBothKept() {
        ClassListPreview list = paste("Sam\nAda\nSam");

        assertThat(list.entries()).hasSize(3);
        assertThat(list.warnings()).singleElement().asString().startsWith("Sam is on the list more than once");
    }

    @Test
    void aSchoolsExportNamesItsClasses() {
        ClassListPreview list = paste("Student number,Name,Class\n=\"007\",Ada,2B\n008,Bo,2C\n008,Bo,2C");

        assertThat(list.entries()).containsExactly(new Entry("007", "Ada", "2B"), new Entry("008", "Bo", "2C"));
    }
}
