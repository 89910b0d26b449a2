package org.deskmates.survey.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowTest {
    private static final double TRIP_SECONDS = 0.5;

    private final Window tuned = new Window(OptionalInt.empty());

    /** A pipeline that seats so many charts a second at most, and fewer where the window leaves it waiting. */
    private int settle(int size, int capacity) {
        for (int round = 0; round < 6; round++) {
            double rate = Math.min(capacity, size / TRIP_SECONDS);
            size = tuned.size(Math.round(rate * Window.MEASURED_OVER.toSeconds()));
        }
        return size;
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 25, 75, 200})
    void itComesToHoldALittleOverASecondsWorkFromBelowAndFromAbove(int capacity) {
        assertThat(settle(tuned.size(0), capacity)).isEqualTo(capacity * 6 / 5);
        assertThat(settle(256, capacity)).isEqualTo(capacity * 6 / 5);
    }

    @Test
    void itNeitherClosesNorGrowsWithoutEnd() {
        assertThat(tuned.size(0)).isEqualTo(8);
        assertThat(tuned.size(1_000_000)).isEqualTo(256);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 24, 1000})
    void anOperatorsSizeHoldsAtAnySpeed(int size) {
        Window fixed = new Window(OptionalInt.of(size));
        assertThat(fixed.size(0)).isEqualTo(size);
        assertThat(fixed.size(400)).isEqualTo(size);
    }

    @Test
    void aSizeThatWouldLetNothingInIsRefusedByName() {
        assertThatThrownBy(() -> new Window(OptionalInt.of(0)))
                .hasMessageContaining("DESKMATES_TERM_START_WINDOW is 0");
    }
}
