package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.deskmates.survey.classes.ClassPath;
import org.deskmates.survey.db.Database;

/** The statements that forget old data. They work in portions, so that no lock is held for long. */
@Singleton
class ExpiryRepository {
    private final Database database;

    ExpiryRepository(Database database) {
        this.database = database;
    }

    /** Some of the classes that have an answer from before that time. */
    List<ClassPath> answeredBefore(Instant time) {
        return database.list(
                "select distinct school, class from answers where answered_at < ? limit 100",
                row -> new ClassPath(row.getString(1), row.getString(2)),
                time);
    }

    /** Returns how many went. The class is locked first, so that no plan is being made from them. */
    int forgetAnswers(ClassPath path, Instant before) {
        database.update(
                "update classes set version = version + 1 where school = ? and id = ?", path.school(), path.id());
        return database.update(
                "delete from answers where school = ? and class = ? and answered_at < ?",
                path.school(),
                path.id(),
                before);
    }

    void forgetCodes(Instant before) {
        database.update("delete from survey_codes where issued_at < ?", before);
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
