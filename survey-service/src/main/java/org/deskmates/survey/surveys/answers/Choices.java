package org.deskmates.survey.surveys.answers;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.deskmates.model.Choice;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.school.classes.SurveyProgress;
import org.deskmates.survey.surveys.SurveyQuestion;

/** Who chose whom as charts have it, and who has answered in the latest round. */
@Singleton
public class Choices implements SurveyProgress {
    private final Database database;
    private final AnswerRepository answers;

    Choices(Database database, AnswerRepository answers) {
        this.database = database;
        this.answers = answers;
    }

    /** One pupil's answer in one round. */
    public record Given(int round, Instant at, List<Choice> choices, List<String> goodClassmates) {}

    /**
     * Who chose whom in the latest closed round, or in the last answers that count in it, in a fixed order. They fit
     * the pupils of a class that was locked first.
     */
    public List<Choice> of(String school, String id) {
        // Joined in SQL, a class that the statistics do not know yet gets a nested loop over pupils and choices.
        Set<String> present = Set.copyOf(database.list(
                "select id from present_pupils where school = ? and class = ?", row -> row.getString(1), school, id));
        ClassPath path = new ClassPath(school, id);
        return among(present, path, answers.charted(path));
    }

    /** The choices as {@link #of} gives them, and the class with those marked as having answered whose answers count in them. */
    public record Charted(StoredClass stored, List<Choice> choices) {}

    public Charted charted(StoredClass stored) {
        ClassPath path = new ClassPath(stored.school(), stored.id());
        Map<String, Integer> rounds = answers.charted(path);
        return new Charted(marked(stored, rounds.keySet()), among(stored.names().keySet(), path, rounds));
    }

    private List<Choice> among(Set<String> present, ClassPath path, Map<String, Integer> rounds) {
        return Nomination.choices(answers.from(path, rounds)).stream()
                .filter(choice -> present.contains(choice.from()) && present.contains(choice.to()))
                .toList();
    }

    /** The number of the round that charts use. */
    public int chartedRound(StoredClass stored) {
        return answers.chartedRound(new ClassPath(stored.school(), stored.id()));
    }

    private static StoredClass marked(StoredClass stored, Set<String> counted) {
        List<StoredPupil> pupils = stored.pupils().stream()
                .map(pupil -> new StoredPupil(pupil.id(), pupil.name(), pupil.group(), counted.contains(pupil.id())))
                .toList();
        return new StoredClass(
                stored.school(),
                stored.id(),
                stored.name(),
                stored.version(),
                pupils,
                stored.roomChoice(),
                stored.room());
    }

    /** The pupil's last answer. */
    public Optional<Given> givenBy(String school, String classId, String pupil) {
        return allGivenBy(school, classId, pupil).stream().reduce((earlier, later) -> later);
    }

    /** Oldest first, and whether or not they, and those whom they named, are still in the class. */
    public List<Given> allGivenBy(String school, String classId, String pupil) {
        Map<Integer, List<Nomination>> byRound = answers.givenBy(new ClassPath(school, classId), Set.of(pupil));
        return database.list(
                "select round, answered_at from answers where (school, class, pupil) = (?, ?, ?) order by round",
                row -> given(
                        row.getInt(1), row.getTimestamp(2).toInstant(), byRound.getOrDefault(row.getInt(1), List.of())),
                school,
                classId,
                pupil);
    }

    private static Given given(int round, Instant at, List<Nomination> named) {
        return new Given(
                round,
                at,
                Nomination.choices(named).stream()
                        .sorted(Comparator.comparing(
                                        (Choice choice) -> choice.question().toString())
                                .thenComparing(Choice::to))
                        .toList(),
                named.stream()
                        .filter(one -> one.question() == SurveyQuestion.GOOD_CLASSMATE)
                        .map(Nomination::to)
                        .toList());
    }

    @Override
    public Set<String> whoAnswered(String school, String classId) {
        String sql = """
                select pupil from answers where school = ? and class = ?
                and round = (select coalesce(max(round), 1) from surveys where school = ? and class = ?)
                """;
        return Set.copyOf(database.list(sql, row -> row.getString(1), school, classId, school, classId));
    }

    @Override
    public List<Stage> of(List<ClassPath> classes) {
        String sql = """
                select (select count(*) from present_answers a where (a.school, a.class) = (c.school, c.class)), coalesce(s.status, 'not-started')
                from unnest(?::text[], ?::text[]) with ordinality as c (school, class, place) left join survey_states s using (school, class)
                order by place
                """;
        return database.list(
                sql,
                row -> new Stage(row.getInt(1), row.getString(2)),
                classes.stream().map(ClassPath::school).toList(),
                classes.stream().map(ClassPath::id).toList());
    }
}
