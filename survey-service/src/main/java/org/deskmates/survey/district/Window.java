package org.deskmates.survey.district;

import java.time.Duration;
import java.util.OptionalInt;

/**
 * How many charts of term starts may be in the pipeline: as many as it has lately seated in 1.2 s. While the phases
 * have time to spare, a chart is back sooner than that, and the window grows. Once they are busy it holds that much
 * work, which is then all that a teacher's own plan can find ahead of it.
 *
 * @param fixed the size that an operator has set
 */
record Window(OptionalInt fixed) {
    /** Results come in bunches, which a shorter time would take for changes of speed. */
    static final Duration MEASURED_OVER = Duration.ofSeconds(2);

    /** Topping up in large steps is cheaper, and the phases must not run dry in between. */
    private static final Duration WORK = Duration.ofMillis(1200);

    private static final int LEAST = 8;

    /** Bounds the wait where slow classes follow quick ones. */
    private static final int MOST = 256;

    Window {
        if (fixed.isPresent() && fixed.getAsInt() < 1) {
            throw new IllegalArgumentException("DESKMATES_TERM_START_WINDOW is " + fixed.getAsInt()
                    + ". Set it to 1 or more, or leave it out for a window that follows the pipeline's speed.");
        }
    }

    int size(long endedLately) {
        return fixed.orElse(
                (int) Math.max(LEAST, Math.min(MOST, endedLately * WORK.toMillis() / MEASURED_OVER.toMillis())));
    }
}
