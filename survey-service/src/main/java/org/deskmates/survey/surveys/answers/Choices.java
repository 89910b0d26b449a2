package org.deskmates.survey.surveys.answers;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deskmates.model.Choice;
import org.deskmates.model.Question;
import org.deskmates.model.WireName;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.SurveyProgress;

/** Who chose whom, and who has answered. */
@Singleton
public class Choices implements SurveyProgress {
    private final Database database;

    Choices(Database database) {
        this.database = database;
    }

    /** One pupil's answer. */
    public record Given(Instant at, List<Choice> choices) {}

    /** Who chose whom, in a fixed order. They fit the pupils of a class that was locked first. */
    public List<Choice> of(String school, String id) {
        // Joined in SQL, a class that the statistics do not know yet gets a nested loop over pupils and choices.
        Set<String> present = Set.copyOf(database.list(
                "select id from present_pupils where school = ? and class = ?", row -> row.getString(1), school, id));
        String sql = """
                select from_pupil, to_pupil, question, points from choices where school = ? and class = ?
                order by from_pupil, question, points desc, to_pupil
                """;
        return database
                .list(
                        sql,
                        row -> new Choice(
                                row.getString(1), row.getString(2), question(row.getString(3)), row.getInt(4)),
                        school,
                        id)
                .stream()
                .filter(choice -> present.contains(choice.from()) && present.contains(choice.to()))
                .toList();
    }

    /** Whether or not they, and those whom they named, are still in the class. */
    public Optional<Given> givenBy(String school, String classId, String pupil) {
        List<Choice> choices = database.list(
                "select to_pupil, question, points from choices where (school, class, from_pupil) = (?, ?, ?) order by 2, 1",
                row -> new Choice(pupil, row.getString(1), question(row.getString(2)), row.getInt(3)),
                school,
                classId,
                pupil);
        return database.first(
                "select answered_at from answers where (school, class, pupil) = (?, ?, ?)",
                row -> new Given(row.getTimestamp(1).toInstant(), choices),
                school,
                classId,
                pupil);
    }

    @Override
    public Set<String> whoAnswered(String school, String classId) {
        return Set.copyOf(database.list(
                "select pupil from answers where school = ? and class = ?", row -> row.getString(1), school, classId));
    }

    @Override
    public List<Stage> of(List<ClassPath> classes) {
        String sql = """
                select (select count(*) from present_answers a where (a.school, a.class) = (c.school, c.class)), coalesce(s.status, 'not-started')
                from unnest(?::text[], ?::text[]) with ordinality as c (school, class, place) left join surveys s using (school, class)
                order by place
                """;
        return database.list(
                sql,
                row -> new Stage(row.getInt(1), row.getString(2)),
                classes.stream().map(ClassPath::school).toList(),
                classes.stream().map(ClassPath::id).toList());
    }

    public static Question question(String stored) {
        return WireName.parse(Question.class, stored).orElseThrow();
    }
}
