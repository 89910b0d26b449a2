package org.deskmates.survey.plans.outbox;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Limits what one school has on the topics to its oldest unfinished plans. A phase lets schools take turns among the
 * records that it has read ahead, which helps nobody whose record lies behind a flood that it cannot hold. For one
 * thread.
 */
final class Shares {
    /** Enough to keep the phases busy for longer than a plan's trip takes. */
    static final int PLANS = 400;

    static final int BYTES = 4 * 1024 * 1024;

    /** Plans whose events were lost are sent again only after days, and must not block their school until then. */
    static final Duration PATIENCE = Duration.ofMinutes(5);

    static final long NO_LIMIT = Long.MAX_VALUE;

    @FunctionalInterface
    interface Queue {
        Optional<Long> firstBehind(String school, long from, int plans, int bytes);
    }

    private record Limit(long position, Instant since) {}

    private final Map<String, Limit> limits = new HashMap<>();
    private final Map<String, Long> countedFrom = new HashMap<>();
    private final Queue queue;

    Shares(Queue queue) {
        this.queue = queue;
    }

    /** For each of the schools, the position of its first plan that has to wait, or {@link #NO_LIMIT}. */
    Map<String, Long> limits(List<String> schools, Instant now) {
        limits.keySet().retainAll(Set.copyOf(schools));
        Map<String, Long> positions = new HashMap<>();
        schools.forEach(school -> positions.put(school, limit(school, now)));
        return positions;
    }

    private long limit(String school, Instant now) {
        long position = queue.firstBehind(school, countedFrom.getOrDefault(school, 0L), PLANS, BYTES)
                .orElse(NO_LIMIT);
        Limit known = limits.get(school);
        if (known == null || known.position() != position) {
            limits.put(school, new Limit(position, now));
        } else if (position != NO_LIMIT && now.isAfter(known.since().plus(PATIENCE))) {
            countedFrom.put(school, position);
        }
        return position;
    }
}
