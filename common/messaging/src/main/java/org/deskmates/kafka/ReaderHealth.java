package org.deskmates.kafka;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RetriableException;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** DOWN while a consumer outside the channels, such as that of the withdrawals, fails again and again. */
@Liveness
@Singleton
class ReaderHealth implements HealthCheck {
    /** Failures closer together than this are one run, and a run that lasts longer is more than a hiccup. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private Instant firstFailure = Instant.EPOCH;
    private Instant lastFailure = Instant.EPOCH;

    /** A broker that is away does not count: a restart would not bring it back. */
    <T> T watch(Supplier<T> read) {
        try {
            return read.get();
        } catch (RetriableException | InterruptException e) {
            throw e;
        } catch (KafkaException e) {
            failedAt(Instant.now());
            throw e;
        }
    }

    synchronized void failedAt(Instant now) {
        if (now.isAfter(lastFailure.plus(PATIENCE))) {
            firstFailure = now;
        }
        lastFailure = now;
    }

    synchronized boolean isStuckAt(Instant now) {
        return lastFailure.isAfter(firstFailure.plus(PATIENCE)) && now.isBefore(lastFailure.plus(PATIENCE));
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Kafka readers")
                .status(!isStuckAt(Instant.now()))
                .build();
    }
}
