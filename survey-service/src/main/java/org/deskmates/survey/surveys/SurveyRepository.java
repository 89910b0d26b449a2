package org.deskmates.survey.surveys;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.deskmates.model.WireName;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.StoredClass;
import org.jspecify.annotations.Nullable;

/** Each class's rounds, and who was in the class then. Whoever changes them holds the class's lock. */
@Singleton
public class SurveyRepository {
    /** The size is 0 until the round has closed. */
    public record Dated(
            Survey survey,
            @Nullable Instant openedAt,
            @Nullable Instant closedAt,
            int size) {}

    private static final String SELECT = """
            select round, status, questions, names, points, form, closed_at, size, coalesce(opened_at, (
                select min(answered_at) from answers a where (a.school, a.class, a.round) = (s.school, s.class, s.round)))
            from surveys s where school = ? and class = ?
            """;

    private final Database database;

    SurveyRepository(Database database) {
        this.database = database;
    }

    /** The latest round. */
    public Survey of(StoredClass stored) {
        return database.first("""
                        select round, status, questions, names, points, form from surveys where school = ? and class = ?
                        order by round desc limit 1
                        """, SurveyRepository::survey, stored.school(), stored.id())
                .orElse(Survey.USUAL);
    }

    /** Oldest first. A class that has only been given answers has a first round without a row. */
    public List<Dated> all(StoredClass stored) {
        List<Dated> rounds = database.list(
                SELECT + "order by round",
                row -> new Dated(survey(row), time(row, 9), time(row, 7), row.getInt(8)),
                stored.school(),
                stored.id());
        return !rounds.isEmpty()
                ? rounds
                : database.list(
                        "select answered_at from answers where school = ? and class = ? order by 1 limit 1",
                        row -> new Dated(Survey.USUAL, time(row, 1), null, 0),
                        stored.school(),
                        stored.id());
    }

    private static Survey survey(ResultSet row) throws SQLException {
        return new Survey(
                row.getInt(1),
                WireName.parse(Survey.Status.class, row.getString(2)).orElseThrow(),
                Stream.of((String[]) row.getArray(3).getArray())
                        .map(SurveyQuestion::stored)
                        .toList(),
                row.getInt(4),
                row.getInt(5),
                WireName.parse(Survey.Style.class, row.getString(6)).orElseThrow());
    }

    private static @Nullable Instant time(ResultSet row, int column) throws SQLException {
        return row.getTimestamp(column) == null
                ? null
                : row.getTimestamp(column).toInstant();
    }

    public void save(StoredClass stored, Survey survey) {
        String sql = """
                insert into surveys (school, class, round, status, questions, names, points, form) values (?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (school, class, round) do update set status = excluded.status, questions = excluded.questions,
                    names = excluded.names, points = excluded.points, form = excluded.form
                """;
        database.update(
                sql,
                stored.school(),
                stored.id(),
                survey.round(),
                survey.status(),
                survey.questions(),
                survey.names(),
                survey.points(),
                survey.form());
    }

    Survey open(StoredClass stored, Survey survey) {
        Survey open = survey.with(Survey.Status.OPEN);
        save(stored, open);
        date(stored, survey.round());
        return open;
    }

    /** Notes who is in the class. */
    Survey close(StoredClass stored, Survey survey) {
        Survey closed = survey.with(Survey.Status.CLOSED);
        save(stored, closed);
        date(stored, survey.round());
        database.update(
                "update surveys set closed_at = now(), size = ? where (school, class, round) = (?, ?, ?)",
                stored.pupils().size(),
                stored.school(),
                stored.id(),
                survey.round());
        database.update(
                "insert into round_pupils (school, class, round, pupil) select ?, ?, ?, unnest(?::text[]) on conflict do nothing",
                stored.school(),
                stored.id(),
                survey.round(),
                stored.names().keySet());
        return closed;
    }

    private void date(StoredClass stored, int round) {
        String sql = """
                update surveys s set opened_at = coalesce((
                    select min(answered_at) from answers a where (a.school, a.class, a.round) = (s.school, s.class, s.round)), now())
                where (school, class, round) = (?, ?, ?) and opened_at is null
                """;
        database.update(sql, stored.school(), stored.id(), round);
    }

    void remove(StoredClass stored, int round) {
        database.update(
                "delete from surveys where (school, class, round) = (?, ?, ?)", stored.school(), stored.id(), round);
    }

    /** By round, for those that have closed. */
    Map<Integer, Set<String>> pupils(StoredClass stored) {
        return database.map(
                "select round, array_agg(pupil) from round_pupils where school = ? and class = ? group by round",
                row -> row.getInt(1),
                row -> Set.of((String[]) row.getArray(2).getArray()),
                stored.school(),
                stored.id());
    }

    /** For a round that has closed. */
    public void countLastAnswers(StoredClass stored, int round, Collection<String> pupils) {
        database.update(
                "update round_pupils set last_answer_counts = false where (school, class, round) = (?, ?, ?)",
                stored.school(),
                stored.id(),
                round);
        database.update("""
                insert into round_pupils select ?, ?, ?, unnest(?::text[]), true
                on conflict (school, class, round, pupil) do update set last_answer_counts = true
                """, stored.school(), stored.id(), round, pupils);
    }

    /** Some of the classes with a round that closed before that time, has no answers, and of which something is left. */
    public List<ClassPath> emptyBefore(Instant time) {
        String sql = """
                select distinct school, class from surveys s where closed_at < ?
                and not exists (select from answers a where (a.school, a.class, a.round) = (s.school, s.class, s.round))
                limit 100
                """;
        return database.list(sql, row -> new ClassPath(row.getString(1), row.getString(2)), time);
    }

    /**
     * Forgets the rounds without answers that are among these or closed before that time. Of the latest, the questions
     * and the status stay.
     */
    public void forgetEmpty(ClassPath path, Collection<Integer> rounds, Instant before) {
        String sql = """
                with spent as (
                    select school, class, round, round < (
                        select max(round) from surveys latest where (latest.school, latest.class) = (s.school, s.class)) as earlier
                    from surveys s where school = ? and class = ? and (round = any (?::text[]::integer[]) or closed_at < ?)
                    and not exists (select from answers a where (a.school, a.class, a.round) = (s.school, s.class, s.round))),
                gone as (delete from surveys where (school, class, round) in (select school, class, round from spent where earlier)),
                bare as (
                    update surveys set opened_at = null, closed_at = null, size = 0
                    where (school, class, round) in (select school, class, round from spent where not earlier))
                delete from round_pupils where (school, class, round) in (select school, class, round from spent)
                """;
        database.update(sql, path.school(), path.id(), rounds, before);
    }
}
