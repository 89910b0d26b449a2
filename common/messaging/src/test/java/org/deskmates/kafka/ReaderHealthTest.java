package org.deskmates.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReaderHealthTest {
    private final ReaderHealth health = new ReaderHealth();

    private static Instant second(int second) {
        return Instant.ofEpochSecond(1000L + second);
    }

    @Test
    void aReaderThatKeepsFailingIsStuckUntilThatEnds() {
        IntStream.rangeClosed(0, 10).forEach(second -> health.failedAt(second(second)));
        assertThat(health.isStuckAt(second(10))).isFalse();
        health.failedAt(second(11));
        assertThat(health.isStuckAt(second(12))).isTrue();
        assertThat(health.isStuckAt(second(21))).isFalse();
    }

    @Test
    void failuresFarApartAreHiccups() {
        health.failedAt(second(0));
        health.failedAt(second(60));
        assertThat(health.isStuckAt(second(60))).isFalse();
    }
}
