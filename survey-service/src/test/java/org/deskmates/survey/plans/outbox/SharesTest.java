package org.deskmates.survey.plans.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SharesTest {
    private static final Instant LATE = Instant.EPOCH.plus(Shares.PATIENCE).plusSeconds(1);

    private long oldestUnfinished;
    private final Shares shares =
            new Shares((school, from, plans, bytes) -> Optional.of(Math.max(from, oldestUnfinished) + plans));

    private long limitAt(Instant time) {
        return shares.limits(List.of("north"), time).getOrDefault("north", -1L);
    }

    @Test
    void plansThatNeverEndStopCountingAgainstTheirSchool() {
        assertThat(limitAt(Instant.EPOCH)).isEqualTo(Shares.PLANS);
        limitAt(LATE);

        assertThat(limitAt(LATE)).isEqualTo(2 * Shares.PLANS);
        assertThat(limitAt(LATE.plusSeconds(1))).isEqualTo(2 * Shares.PLANS);
    }

    @Test
    void aSchoolWhosePlansEndSlowlyGetsNoMore() {
        limitAt(Instant.EPOCH);
        oldestUnfinished = 1;
        limitAt(LATE);

        assertThat(limitAt(LATE)).isEqualTo(Shares.PLANS + 1);
    }
}
