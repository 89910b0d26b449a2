package org.deskmates.survey.surveys.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotNumbersTest {
    @ParameterizedTest
    @CsvSource({"1003, 1003", "., p3", ".., p3"})
    void dotsAreNoPupilNumber(String number, String id) {
        AnswersPreview read = Examples.read("""
                Student number,Name,Choice 1
                1001,Ada van Dijk,Tomás Peña
                1002,Björn Köhler,Ada van Dijk
                %s,Tomás Peña,Björn Köhler
                """.formatted(number));

        assertThat(read.pupils()).last().isEqualTo(new ListedPupil(id, "Tomás Peña"));
    }
}
