package org.deskmates.survey.platform.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import org.deskmates.model.ProblemException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodiesTest {
    @ParameterizedTest
    @CsvSource({"65536, 64 kB", "131072, 128 kB", "4194304, 4 MB"})
    void aBodyOfUnannouncedLengthIsReadUpToItsLimitAndNoFurther(int limit, String shown) {
        assertThat(read(limit, limit)).isEqualTo(limit);
        assertThatExceptionOfType(ProblemException.class)
                .isThrownBy(() -> read(limit + 1, limit))
                .satisfies(refusal -> assertThat(refusal.problem().detail()).contains("limit of " + shown));
    }

    private static int read(int bytes, int limit) {
        return Bodies.read(new ByteArrayInputStream(new byte[bytes]), limit, body -> body.length);
    }
}
