package org.deskmates.survey.surveys.answers;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.surveys.SurveyQuestion;

/** What pupils have answered in each round. Whoever changes it holds the class's lock and raises its version. */
@Singleton
public class AnswerRepository {
    /** That a pupil answered in a round. */
    private record Answered(String pupil, int round) {}

    private static final String NOMINATIONS =
            "select from_pupil, to_pupil, question, points, round from choices c where school = ? and class = ? ";
    private static final String IN_ORDER = " order by from_pupil, question, points desc, to_pupil";

    /** Said of a row {@code s} of surveys. */
    private static final String SEATS_THE_CLASS = """
            closed_at is not null and questions <> '{good-classmate}'
            and exists (select from answers a where (a.school, a.class, a.round) = (s.school, s.class, s.round))
            """;

    /** Takes the school and the class, and names the round that charts use for the statement that follows. */
    private static final String CHARTED = """
            with given (school, class) as (values (?, ?)),
            charted (round) as materialized (
                select coalesce(max(round) filter (where %s), max(round), 1) from surveys s join given using (school, class))
            """.formatted(SEATS_THE_CLASS);

    private final Database database;

    AnswerRepository(Database database) {
        this.database = database;
    }

    private static Nomination nomination(ResultSet row) throws SQLException {
        return new Nomination(
                row.getString(1), row.getString(2), SurveyQuestion.stored(row.getString(3)), row.getInt(4));
    }

    private Map<Integer, List<Nomination>> byRound(String condition, Object... values) {
        return database.list(NOMINATIONS + condition, row -> Map.entry(row.getInt(5), nomination(row)), values).stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** In no order, which spares sorting a year of them. */
    public Map<Integer, List<Nomination>> byRound(StoredClass stored) {
        return byRound("", stored.school(), stored.id());
    }

    /** By round. */
    Map<Integer, List<Nomination>> givenBy(ClassPath path, Collection<String> pupils) {
        return byRound("and from_pupil = any(?)" + IN_ORDER, path.school(), path.id(), pupils);
    }

    /** Of each pupil, those from the round that is given for them. */
    List<Nomination> from(ClassPath path, Map<String, Integer> rounds) {
        return database
                .list(
                        NOMINATIONS + "and round = any(?::text[]::integer[])" + IN_ORDER,
                        row -> Map.entry(row.getInt(5), nomination(row)),
                        path.school(),
                        path.id(),
                        Set.copyOf(rounds.values()))
                .stream()
                .filter(found ->
                        found.getKey().equals(rounds.get(found.getValue().from())))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** By round. */
    public Map<Integer, Set<String>> whoAnswered(StoredClass stored) {
        return database.map(
                "select round, array_agg(pupil) from answers where school = ? and class = ? group by round",
                row -> row.getInt(1),
                row -> Set.of((String[]) row.getArray(2).getArray()),
                stored.school(),
                stored.id());
    }

    /** The latest round that has been closed with answers that can seat the class; failing that, the latest. */
    int chartedRound(ClassPath path) {
        return (int) database.number(CHARTED + "select round from charted", path.school(), path.id());
    }

    Set<Integer> roundsThatSeatNobody(ClassPath path) {
        String sql = "select round from surveys where school = ? and class = ? and questions = '{good-classmate}'";
        return Set.copyOf(database.list(sql, row -> row.getInt(1), path.school(), path.id()));
    }

    /** When charts went over from this round to a newer one, if they have. */
    Optional<Instant> replacedAt(ClassPath path, int round) {
        String sql = """
                select closed_at from surveys s where school = ? and class = ? and round > ? and %s order by round limit 1
                """.formatted(SEATS_THE_CLASS);
        return database.first(sql, row -> row.getTimestamp(1).toInstant(), path.school(), path.id(), round);
    }

    /** For each pupil who has an answer that charts use, its round. */
    Map<String, Integer> charted(ClassPath path) {
        String sql = CHARTED + """
                select a.pupil, max(a.round) from answers a join given using (school, class), charted
                where a.round = charted.round or (a.round < charted.round and a.pupil in (
                    select pupil from round_pupils join given using (school, class) join charted using (round)
                    where last_answer_counts) and a.round not in (
                    select round from surveys join given using (school, class) where questions = '{good-classmate}'))
                group by a.pupil
                """;
        return database.list(sql, AnswerRepository::answered, path.school(), path.id()).stream()
                .collect(Collectors.toMap(Answered::pupil, Answered::round));
    }

    private static Answered answered(ResultSet row) throws SQLException {
        return new Answered(row.getString(1), row.getInt(2));
    }

    /** Replaces what these pupils answered to these questions. */
    void replace(
            StoredClass stored,
            int round,
            Collection<String> pupils,
            Collection<SurveyQuestion> questions,
            List<Nomination> named) {
        database.update("""
                insert into answers (school, class, round, pupil) select ?, ?, ?, unnest(?::text[])
                on conflict (school, class, pupil, round) do update set answered_at = now()
                """, stored.school(), stored.id(), round, pupils);
        database.update(
                "delete from choices where (school, class, round) = (?, ?, ?) and from_pupil = any(?) and question = any(?)",
                stored.school(),
                stored.id(),
                round,
                pupils,
                questions);
        database.update(
                """
                insert into choices (school, class, round, from_pupil, to_pupil, question, points)
                select ?, ?, ?, * from unnest(?::text[], ?::text[], ?::text[], ?::text[]::integer[])
                """,
                stored.school(),
                stored.id(),
                round,
                named.stream().map(Nomination::from).toList(),
                named.stream().map(Nomination::to).toList(),
                named.stream().map(Nomination::question).toList(),
                named.stream().map(Nomination::points).toList());
    }

    List<SurveyQuestion> questionsAnswered(StoredClass stored, int round) {
        return database.list(
                "select distinct question from choices where (school, class, round) = (?, ?, ?)",
                row -> SurveyQuestion.stored(row.getString(1)),
                stored.school(),
                stored.id(),
                round);
    }

    /** Of those that seat pupils. */
    long choiceCount(StoredClass stored, int round) {
        return database.number(
                "select count(*) from choices where (school, class, round) = (?, ?, ?) and question <> ?",
                stored.school(),
                stored.id(),
                round,
                SurveyQuestion.GOOD_CLASSMATE);
    }

    /** Also those of pupils who have left and may come back. Returns whose they were. */
    List<String> removeAll(StoredClass stored, int round) {
        return database.list(
                "delete from answers where (school, class, round) = (?, ?, ?) returning pupil",
                row -> row.getString(1),
                stored.school(),
                stored.id(),
                round);
    }

    /** False where there was none. */
    boolean remove(StoredClass stored, int round, String pupil) {
        return database.update(
                        "delete from answers where (school, class, round, pupil) = (?, ?, ?, ?)",
                        stored.school(),
                        stored.id(),
                        round,
                        pupil)
                > 0;
    }

    /** Some of the classes that have an answer from before that time. */
    List<ClassPath> answeredBefore(Instant time) {
        return database.list(
                "select distinct school, class from answers where answered_at < ? limit 100",
                row -> new ClassPath(row.getString(1), row.getString(2)),
                time);
    }

    /** Returns whose went, by round. */
    Map<Integer, List<String>> forget(ClassPath path, Instant before) {
        return database
                .list(
                        "delete from answers where school = ? and class = ? and answered_at < ? returning pupil, round",
                        AnswerRepository::answered,
                        path.school(),
                        path.id(),
                        before)
                .stream()
                .collect(Collectors.groupingBy(
                        Answered::round, Collectors.mapping(Answered::pupil, Collectors.toList())));
    }
}
