package org.deskmates.survey.platform.access;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How many requests a minute each caller may make of one replica. */
@Singleton
class RateLimit {
    private final Map<String, Bucket> buckets = new ConcurrentHashMap<>();
    private final long perMinute;

    RateLimit(@ConfigProperty(name = "deskmates.rate-limit") long perMinute) {
        this.perMinute = perMinute;
    }

    long perMinute() {
        return perMinute;
    }

    /** Counts a request; 0 where it may go ahead. */
    long secondsToWait(Identity caller) {
        ConsumptionProbe probe = buckets.computeIfAbsent(
                        caller.subject(),
                        subject -> Bucket.builder()
                                .addLimit(limit ->
                                        limit.capacity(perMinute).refillGreedy(perMinute, Duration.ofMinutes(1)))
                                .build())
                .tryConsumeAndReturnRemaining(1);
        return probe.isConsumed()
                ? 0
                : Duration.ofNanos(probe.getNanosToWaitForRefill()).toSeconds() + 1;
    }

    @Scheduled(every = "10m")
    void forgetIdleCallers() {
        buckets.values().removeIf(bucket -> bucket.getAvailableTokens() == perMinute);
    }
}
