package org.deskmates.survey.surveys;

import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.deskmates.model.WireName;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.surveys.answers.Choices;

/** Each class's survey. */
@Singleton
public class SurveyRepository {
    private final Database database;

    SurveyRepository(Database database) {
        this.database = database;
    }

    public Survey of(StoredClass stored) {
        return database.first(
                        "select status, questions, names, points from surveys where school = ? and class = ?",
                        row -> new Survey(
                                WireName.parse(Survey.Status.class, row.getString(1))
                                        .orElseThrow(),
                                Stream.of((String[]) row.getArray(2).getArray())
                                        .map(Choices::question)
                                        .toList(),
                                row.getInt(3),
                                row.getInt(4)),
                        stored.school(),
                        stored.id())
                .orElse(Survey.USUAL);
    }

    public void save(StoredClass stored, Survey survey) {
        String sql = """
                insert into surveys (school, class, status, questions, names, points) values (?, ?, ?, ?, ?, ?)
                on conflict (school, class) do update set status = excluded.status, questions = excluded.questions,
                    names = excluded.names, points = excluded.points
                """;
        database.update(
                sql,
                stored.school(),
                stored.id(),
                survey.status(),
                survey.questions(),
                survey.names(),
                survey.points());
    }
}
