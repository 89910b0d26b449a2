package org.deskmates.survey.surveys.answers;

import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.model.Choice;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.StoredClass;

/** How many of a class's answers have expired since it last got one, which tells it from a class never asked. */
@Singleton
public class ExpiredAnswers {
    private final Database database;

    ExpiredAnswers(Database database) {
        this.database = database;
    }

    public void add(ClassPath path, int count) {
        String sql = """
                insert into expired_answers (school, class, count) values (?, ?, ?)
                on conflict (school, class) do update set count = expired_answers.count + excluded.count
                """;
        database.update(sql, path.school(), path.id(), count);
    }

    public void answeredAgain(String school, String classId) {
        database.update("delete from expired_answers where school = ? and class = ?", school, classId);
    }

    /** A class answers over some days. A late answer that is left does not save it, nor an early one that is gone spoil it. */
    public boolean outweighTheRest(StoredClass stored, List<Choice> choices) {
        return database.first(
                        "select count from expired_answers where school = ? and class = ?",
                        row -> row.getInt(1),
                        stored.school(),
                        stored.id())
                .filter(expired -> expired >= stored.answeredCount() || choices.isEmpty())
                .isPresent();
    }
}
