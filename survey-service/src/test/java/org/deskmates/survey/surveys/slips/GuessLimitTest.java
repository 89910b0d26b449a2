package org.deskmates.survey.surveys.slips;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.stream.IntStream;
import org.deskmates.survey.school.classes.ClassPath;
import org.junit.jupiter.api.Test;

class GuessLimitTest {
    private static final String SCHOOL_GATE = "192.0.2.1";
    private static final ClassPath OURS = new ClassPath("north", "3H");
    private static final ClassPath THEIRS = new ClassPath("north", "3V");

    private Duration now = Duration.ZERO;
    private final GuessLimit limit = new GuessLimit(new TimeMeter() {
        @Override
        public long currentTimeNanos() {
            return now.toNanos();
        }

        @Override
        public boolean isWallClockBased() {
            return false;
        }
    });

    @Test
    void aGuesserIsRefusedEvenOnHittingARightCode() {
        assertThat(guess(SCHOOL_GATE)).isEqualTo(GuessLimit.WRONG_PER_MINUTE);
        assertThat(limit.admits(SCHOOL_GATE, THEIRS)).isFalse();
        assertThat(limit.admits("192.0.2.2", THEIRS)).isTrue();
    }

    @Test
    void aClassStaysOpenOnceOneOfItsPupilsGotIn() {
        assertThat(limit.admits(SCHOOL_GATE, OURS)).isTrue();
        guess(SCHOOL_GATE);
        assertThat(limit.admits(SCHOOL_GATE, OURS)).isTrue();
    }

    @Test
    void theTeacherOpensTheWayForTheirClassOnly() {
        guess(SCHOOL_GATE);
        limit.introduce(SCHOOL_GATE, OURS);
        assertThat(limit.admits(SCHOOL_GATE, OURS)).isTrue();
        assertThat(limit.admits(SCHOOL_GATE, THEIRS)).isFalse();
    }

    @Test
    void guessesComeBackAtTheStatedRate() {
        guess(SCHOOL_GATE);
        now = Duration.ofSeconds(30);
        assertThat(guess(SCHOOL_GATE)).isEqualTo(GuessLimit.WRONG_PER_MINUTE / 2);
    }

    @Test
    void anIpv6NetworkCountsAsOneAddress() {
        guess("2001:db8:0:1::1");
        assertThat(guess("2001:db8:0:1::2")).isZero();
        assertThat(guess("2001:db8:0:2::1")).isPositive();
    }

    private long guess(String address) {
        return IntStream.range(0, 1000)
                .filter(attempt -> limit.allowsMiss(address))
                .count();
    }
}
