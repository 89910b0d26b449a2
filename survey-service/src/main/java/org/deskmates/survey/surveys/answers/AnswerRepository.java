package org.deskmates.survey.surveys.answers;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.deskmates.model.Choice;
import org.deskmates.model.Question;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.StoredClass;

/** What pupils have answered. Whoever changes it holds the class's lock and raises its version. */
@Singleton
public class AnswerRepository {
    private final Database database;

    AnswerRepository(Database database) {
        this.database = database;
    }

    List<Choice> of(StoredClass stored, String pupil) {
        String sql = """
                select to_pupil, question, points from choices c where school = ? and class = ? and from_pupil = ?
                and exists (select from present_pupils p where (p.school, p.class, p.id) = (c.school, c.class, to_pupil))
                order by question, points desc, to_pupil
                """;
        return database.list(
                sql,
                row -> new Choice(pupil, row.getString(1), Choices.question(row.getString(2)), row.getInt(3)),
                stored.school(),
                stored.id(),
                pupil);
    }

    /** Replaces what these pupils answered to these questions. */
    void replace(StoredClass stored, Collection<String> pupils, Collection<Question> questions, List<Choice> choices) {
        database.update("""
                insert into answers (school, class, pupil) select ?, ?, unnest(?::text[])
                on conflict (school, class, pupil) do update set answered_at = now()
                """, stored.school(), stored.id(), pupils);
        database.update(
                "delete from choices where school = ? and class = ? and from_pupil = any(?) and question = any(?)",
                stored.school(),
                stored.id(),
                pupils,
                questions);
        database.update(
                """
                insert into choices (school, class, from_pupil, to_pupil, question, points)
                select ?, ?, * from unnest(?::text[], ?::text[], ?::text[], ?::text[]::integer[])
                """,
                stored.school(),
                stored.id(),
                choices.stream().map(Choice::from).toList(),
                choices.stream().map(Choice::to).toList(),
                choices.stream().map(Choice::question).toList(),
                choices.stream().map(Choice::points).toList());
    }

    public List<Question> questionsAnswered(StoredClass stored) {
        return database.list(
                "select distinct question from choices where school = ? and class = ?",
                row -> Choices.question(row.getString(1)),
                stored.school(),
                stored.id());
    }

    long choiceCount(StoredClass stored) {
        return database.number(
                "select count(*) from choices where school = ? and class = ?", stored.school(), stored.id());
    }

    /** Also those of pupils who have left and may come back. */
    public void removeAll(StoredClass stored) {
        database.update("delete from answers where school = ? and class = ?", stored.school(), stored.id());
    }

    void remove(StoredClass stored, Collection<String> pupils) {
        database.update(
                "delete from answers where school = ? and class = ? and pupil = any(?)",
                stored.school(),
                stored.id(),
                pupils);
    }

    /** Some of the classes that have an answer from before that time. */
    List<ClassPath> answeredBefore(Instant time) {
        return database.list(
                "select distinct school, class from answers where answered_at < ? limit 100",
                row -> new ClassPath(row.getString(1), row.getString(2)),
                time);
    }

    /** Returns how many went. */
    int forget(ClassPath path, Instant before) {
        return database.update(
                "delete from answers where school = ? and class = ? and answered_at < ?",
                path.school(),
                path.id(),
                before);
    }
}
