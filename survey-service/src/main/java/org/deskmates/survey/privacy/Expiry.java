package org.deskmates.survey.privacy;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.deskmates.survey.charts.ExpiredAnswers;
import org.deskmates.survey.classes.ClassPath;
import org.deskmates.survey.classes.Pupils;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.plans.AnswerCopies;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Forgets what has been kept for its time. Any number of replicas may do so at once. */
@Singleton
class Expiry {
    private final Database database;
    private final ExpiryRepository rows;
    private final AnswerCopies copies;
    private final ExpiredAnswers expired;
    private final Pupils pupils;
    private final Duration leavers;
    private final Duration answers;
    private final Duration audit;
    private final Duration topics;

    Expiry(
            Database database,
            ExpiryRepository rows,
            AnswerCopies copies,
            ExpiredAnswers expired,
            Pupils pupils,
            @ConfigProperty(name = "deskmates.leavers.retention") Duration leavers,
            @ConfigProperty(name = "deskmates.answers.retention") Duration answers,
            @ConfigProperty(name = "deskmates.audit.retention") Duration audit,
            @ConfigProperty(name = "deskmates.topics.retention") Duration topics) {
        this.database = database;
        this.rows = rows;
        this.copies = copies;
        this.expired = expired;
        this.pupils = pupils;
        this.leavers = leavers;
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
        forgetAnswers(now.minus(answers));
        copies.expireMadeBefore(now.minus(answers));
        pupils.forgetLeavers(now.minus(leavers));
        rows.forgetCodes(now.minus(answers));
        rows.forgetAuditEntries(now.minus(audit));
        rows.forgetTermStarts(now.minus(audit));
        rows.forgetSessions();
        rows.forgetDeadLetters(now.minus(topics));
    }

    private void forgetAnswers(Instant before) {
        for (List<ClassPath> due = rows.answeredBefore(before); !due.isEmpty(); due = rows.answeredBefore(before)) {
            due.forEach(path -> database.insistently(() -> forgetAnswers(path, before)));
        }
    }

    private void forgetAnswers(ClassPath path, Instant before) {
        int gone = rows.forgetAnswers(path, before);
        if (gone > 0) {
            expired.add(path, gone);
            copies.answersExpired(path.school(), path.id());
        }
    }
}
