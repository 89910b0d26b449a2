package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.time.Instant;
import org.deskmates.survey.db.Database;

/** The statements that forget old data. They work in portions, so that no lock is held for long. */
@Singleton
class ExpiryRepository {
    private static final String EMPTY_PLANS = """
            update plans set answers_expired = true,
                request = (request::jsonb || '{"choices": [], "rules": []}')::text
            where not answers_expired
            """;

    private final Database database;

    ExpiryRepository(Database database) {
        this.database = database;
    }

    /** A plan holds a copy of its class's answers, which goes when they do, however young the plan is. */
    void forgetAnswers(Instant before) {
        String ofClasses = """
                with due as (select distinct school, class from answers where answered_at < ? limit 100),
                gone as (delete from answers where (school, class) in (select * from due) and answered_at < ?),
                copies as (%s and (school, class) in (select * from due))
                update classes set version = version + 1 where (school, id) in (select * from due)
                """.formatted(EMPTY_PLANS);
        String ofPlans = EMPTY_PLANS
                + "and id = any (array(select id from plans where not answers_expired and created_at < ? limit 500))";
        int changed;
        do {
            changed = database.update(ofClasses, before, before) + database.update(ofPlans, before);
        } while (changed > 0);
    }

    void forgetAuditEntries(Instant before) {
        database.update("delete from audit_log where at < ?", before);
    }

    void forgetDeadLetters(Instant before) {
        database.update("delete from dead_letters where created_at < ?", before);
    }

    void forgetSessions() {
        database.update("delete from sessions where expires_at < now()");
    }

    void forgetTermStarts(Instant before) {
        database.update("delete from term_starts where created_at < ?", before);
    }
}
