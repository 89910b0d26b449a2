package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.List;
import org.deskmates.json.Json;
import org.deskmates.survey.db.Database;

/** Finds one pupil across a school's classes and plans. */
@Singleton
public class PupilRecords {
    private static final int MOST_MATCHES = 50;

    public record Match(String id, String name, String classes) {}

    private final Database database;

    PupilRecords(Database database) {
        this.database = database;
    }

    /** By id or part of a name. Pupils who have left their class are found through its old plans. */
    public List<Match> search(String school, String text) {
        String sql = """
                with known (id, name, class) as (
                    select id, name, class from pupils where school = ?
                    union select named.key, named.value, class
                          from plans, jsonb_each_text(names::jsonb -> 'byId') named where school = ?)
                select known.id, min(known.name), string_agg(distinct coalesce(classes.name, class), ', ')
                from known left join classes on (classes.school, classes.id) = (?, class)
                group by known.id
                having known.id = ? or bool_or(strpos(lower(known.name), lower(?)) > 0)
                order by 2, 1 limit ?
                """;
        return database.list(
                sql,
                row -> new Match(row.getString(1), row.getString(2), row.getString(3)),
                school,
                school,
                school,
                text,
                text,
                MOST_MATCHES);
    }

    /** The plans whose text holds the id anywhere, so also some that are not about this pupil. */
    List<String> plansMentioning(String school, String pupil) {
        return database.list(
                "select id from plans where school = ? and strpos(request, ?) > 0 order by position",
                row -> row.getString(1),
                school,
                Json.text(pupil));
    }

    List<PupilFile.InClass> classesOf(String school, String pupil) {
        String sql = """
                select p.*, a.answered_at from pupils p
                left join answers a on (a.school, a.class, a.pupil) = (p.school, p.class, p.id)
                where p.school = ? and p.id = ? order by p.class
                """;
        return database.inTransaction(() -> database.list(sql, row -> inClass(row, school, pupil), school, pupil));
    }

    private PupilFile.InClass inClass(ResultSet row, String school, String pupil) throws SQLException {
        String classId = row.getString("class");
        Timestamp answered = row.getTimestamp("answered_at");
        return new PupilFile.InClass(
                classId,
                row.getString("name"),
                row.getString("group_name"),
                answered == null ? null : answered.toInstant(),
                database.list(
                        "select to_pupil, question, points from choices where (school, class, from_pupil) = (?, ?, ?) order by 2, 1",
                        choice -> new PupilFile.OwnChoice(choice.getString(1), choice.getString(2), choice.getInt(3)),
                        school,
                        classId,
                        pupil),
                database.list("""
                        select r.* from chart_rules r
                        join chart_rule_pupils p on (p.school, p.class, p.rule) = (r.school, r.class, r.position)
                        where (p.school, p.class, p.pupil) = (?, ?, ?) order by r.position
                        """, PupilRecords::rule, school, classId, pupil));
    }

    private static PupilFile.OwnRule rule(ResultSet row) throws SQLException {
        List<Integer> rows = List.of((Integer[]) row.getArray("seat_rows").getArray());
        Integer column = row.getObject("seat_column", Integer.class);
        return column == null
                ? new PupilFile.OwnRule(row.getString("type"), rows.isEmpty() ? null : rows, null, null)
                : new PupilFile.OwnRule(row.getString("type"), null, rows.get(0), column);
    }
}
