package org.deskmates.survey.surveys.answers;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.deskmates.survey.plans.erasure.AnswerCopies;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.surveys.slips.CodeRepository;

/** Forgets the answers and codes that have been kept for their time, with the copies in plans. */
@Singleton
public class AnswerExpiry {
    private final Database database;
    private final Classes classes;
    private final AnswerRepository answers;
    private final CodeRepository codes;
    private final ExpiredAnswers expired;
    private final AnswerCopies copies;

    AnswerExpiry(
            Database database,
            Classes classes,
            AnswerRepository answers,
            CodeRepository codes,
            ExpiredAnswers expired,
            AnswerCopies copies) {
        this.database = database;
        this.classes = classes;
        this.answers = answers;
        this.codes = codes;
        this.expired = expired;
        this.copies = copies;
    }

    /** Works in portions, so that no lock is held for long. */
    public void forget(Instant before) {
        for (List<ClassPath> due = answers.answeredBefore(before);
                !due.isEmpty();
                due = answers.answeredBefore(before)) {
            due.forEach(path -> database.insistently(() -> forget(path, before)));
        }
        copies.expireMadeBefore(before);
        codes.forget(before);
    }

    /** The class is locked first, so that no plan is being made from them. */
    private void forget(ClassPath path, Instant before) {
        classes.raiseVersion(path.school(), path.id());
        int gone = answers.forget(path, before);
        if (gone > 0) {
            expired.add(path, gone);
            copies.answersExpired(path.school(), path.id());
        }
    }
}
