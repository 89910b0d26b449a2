package org.deskmates.survey.surveys.answers;

import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.model.Choice;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.StoredClass;

/** How many answers of a class's round have expired since it last got one, which tells it from a class never asked. */
@Singleton
public class ExpiredAnswers {
    private final Database database;
    private final Choices wishes;

    ExpiredAnswers(Database database, Choices wishes) {
        this.database = database;
        this.wishes = wishes;
    }

    /** Only the newest round that has lost any is remembered. */
    void add(ClassPath path, int round, int count) {
        String sql = """
                insert into expired_answers as e (school, class, round, count) values (?, ?, ?, ?)
                on conflict (school, class) do update set round = excluded.round,
                    count = excluded.count + case when e.round = excluded.round then e.count else 0 end
                where e.round <= excluded.round
                """;
        database.update(sql, path.school(), path.id(), round, count);
    }

    void answeredAgain(StoredClass stored, int round) {
        database.update(
                "delete from expired_answers where (school, class, round) = (?, ?, ?)",
                stored.school(),
                stored.id(),
                round);
    }

    /**
     * A class answers over some days. A late answer that is left does not save it, nor an early one that is gone spoil it.
     *
     * @param stored as {@link Choices#charted} marks it
     */
    public boolean outweighTheRest(StoredClass stored, List<Choice> choices) {
        record Expired(int round, int count) {}
        return database.first(
                        "select round, count from expired_answers where school = ? and class = ?",
                        row -> new Expired(row.getInt(1), row.getInt(2)),
                        stored.school(),
                        stored.id())
                .filter(expired -> choices.isEmpty()
                        || (expired.round() == wishes.chartedRound(stored)
                                && expired.count() >= stored.answeredCount()))
                .isPresent();
    }
}
