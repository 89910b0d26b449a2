package org.deskmates.survey.surveys.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.deskmates.fixtures.SharedData;
import org.deskmates.json.Json;
import org.deskmates.model.Choice;
import org.deskmates.survey.school.lists.ClassListFile;
import org.deskmates.survey.school.lists.ClassListPreview.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIf(SharedData.IS_EXPECTED)
class SampleFilesTest {
    record Expected(List<String> pupils, List<List<String>> choices) {}

    private static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(SharedData.path("data/files/" + name));
    }

    private static Expected expected() throws IOException {
        return Json.read(sample("expected.json"), Expected.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"plain.csv", "typed.csv", "long.csv", "google-forms.csv", "microsoft-forms-nl.csv", "matrix.xlsx"
            })
    void everyAnswersFileReadsAsExpected(String file) throws IOException {
        AnswersPreview preview = AnswersFile.read(sample(file)).settled();

        assertThat(Examples.names(preview)).isEqualTo(expected().pupils());
        assertThat(Examples.choices(preview))
                .containsExactlyInAnyOrderElementsOf(expected().choices().stream()
                        .map(choice -> choice.get(0) + " > " + choice.get(1) + " " + choice.get(2))
                        .toList());
        assertThat(preview.warnings())
                .hasSize(file.startsWith("google") ? 2 : 1)
                .last()
                .asString()
                .contains("did not answer");
    }

    @Test
    void checkboxesShareTheTenPointsRoundedDown() throws IOException {
        AnswersPreview preview = AnswersFile.read(sample("checkboxes.csv")).settled();

        assertThat(preview.choices()).hasSameSizeAs(expected().choices());
        for (Choice choice : preview.choices()) {
            long named = preview.choices().stream()
                    .filter(other -> other.from().equals(choice.from()))
                    .count();
            assertThat(choice.points()).isEqualTo(10 / named);
        }
    }

    @Test
    void aFirstNameThatFitsTwoPupilsNamesTheRowAndBoth() throws IOException {
        List<String> both = expected().pupils().subList(0, 2);

        assertThat(AnswersFile.read(sample("ambiguous.csv")).doubts())
                .singleElement()
                .satisfies(
                        doubt -> assertThat(doubt.message()).contains("Row 8").contains(both));
    }

    @ParameterizedTest
    @CsvSource({"roster-nl.csv,00410", "roster-untis.tsv,S000"})
    void classListsKeepTheirIds(String file, String firstId) throws IOException {
        List<Entry> entries = ClassListFile.read(sample(file), Locale.ENGLISH).entries();

        assertThat(entries).extracting(Entry::name).isEqualTo(expected().pupils());
        assertThat(entries.get(0).id()).isEqualTo(firstId);
        assertThat(AnswersFile.read(sample(file)).pupils().get(0).id()).isEqualTo(firstId);
    }
}
