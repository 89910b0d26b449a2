package org.deskmates.survey.privacy;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Forgets what has been kept for its time. Any number of replicas may do so at once. */
@Singleton
class Expiry {
    private final ExpiryRepository rows;
    private final Duration answers;
    private final Duration audit;
    private final Duration topics;

    Expiry(
            ExpiryRepository rows,
            @ConfigProperty(name = "deskmates.answers.retention") Duration answers,
            @ConfigProperty(name = "deskmates.audit.retention") Duration audit,
            @ConfigProperty(name = "deskmates.topics.retention") Duration topics) {
        this.rows = rows;
        this.answers = answers;
        this.audit = audit;
        this.topics = topics;
    }

    @Scheduled(
            every = "${deskmates.expiry.interval}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void sweep() {
        Instant now = Instant.now();
        rows.forgetAnswers(now.minus(answers));
        rows.forgetAuditEntries(now.minus(audit));
        rows.forgetTermStarts(now.minus(audit));
        rows.forgetSessions();
        rows.forgetDeadLetters(now.minus(topics));
    }
}
