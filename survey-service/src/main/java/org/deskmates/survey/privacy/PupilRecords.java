package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deskmates.json.Json;
import org.deskmates.survey.db.Database;
import org.jspecify.annotations.Nullable;

/** Finds one pupil across a school's classes and plans. */
@Singleton
public class PupilRecords {
    private static final int MOST_MATCHES = 50;

    /** Takes the school and the class, twice. */
    private static final String NAMED = """
            with named (id, name) as (
                select id, name from pupils where school = ? and class = coalesce(?, class)
                union select key, value from plans, jsonb_each_text(names::jsonb -> 'byId')
                      where school = ? and class = coalesce(?, class))
            """;

    /** One name under which a class, or one of its plans, knows an id. A plan need not give a name. */
    record Mention(String pupil, String classId, @Nullable String name) {}

    private final Database database;

    PupilRecords(Database database) {
        this.database = database;
    }

    /** The ids of the pupils with this in their name. Those who have left their class are found through its old plans. */
    List<String> named(String school, String text) {
        String sql = NAMED
                + "select id from named where strpos(lower(name), lower(?)) > 0 group by id order by min(name), id limit ?";
        return database.list(sql, row -> row.getString(1), school, null, school, null, text, MOST_MATCHES);
    }

    /** Of one pupil or, without one, of all. */
    List<String> idsAndNames(String school, @Nullable String classId, @Nullable String pupil) {
        String sql = NAMED + """
                select distinct word from named, unnest(array[id, name]) as word
                where id = coalesce(?, id) and word <> ''
                """;
        return database.list(sql, row -> row.getString(1), school, classId, school, classId, pupil);
    }

    List<Mention> mentions(String school, Collection<String> ids) {
        String sql = """
                select id, class, name from pupils where school = ? and id = any (?)
                union
                select pupil #>> '{}', class, nullif(names::jsonb -> 'byId' ->> (pupil #>> '{}'), '')
                from (select class, names, request::jsonb as body from plans where school = ?
                      and exists (select from unnest(?::text[]) as quoted where strpos(request, quoted) > 0) offset 0) likely,
                     jsonb_array_elements(jsonb_path_query_array(body, '$.pupils[*].id')
                         || jsonb_path_query_array(body, '$.previous[*].seats[*].pupil')) as pupil
                where pupil #>> '{}' = any (?)
                """;
        return database.list(
                sql,
                row -> new Mention(row.getString(1), row.getString(2), row.getString(3)),
                school,
                ids,
                school,
                ids.stream().map(Json::text).toList(),
                ids);
    }

    Map<String, String> classNames(String school) {
        return database
                .list(
                        "select id, name from classes where school = ?",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        school)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The plans whose text holds the id anywhere, so also some that are not about this pupil. */
    List<String> plansMentioning(String school, @Nullable String classId, String pupil) {
        return database.list(
                "select id from plans where school = ? and class = coalesce(?, class) and strpos(request, ?) > 0 order by position",
                row -> row.getString(1),
                school,
                classId,
                Json.text(pupil));
    }

    List<PupilFile.InClass> classesOf(String school, @Nullable String classId, String pupil) {
        String sql = """
                select p.*, a.answered_at from pupils p
                left join answers a on (a.school, a.class, a.pupil) = (p.school, p.class, p.id)
                where p.school = ? and p.class = coalesce(?, p.class) and p.id = ? order by p.class
                """;
        return database.inTransaction(
                () -> database.list(sql, row -> inClass(row, school, pupil), school, classId, pupil));
    }

    private PupilFile.InClass inClass(ResultSet row, String school, String pupil) throws SQLException {
        String classId = row.getString("class");
        Timestamp left = row.getTimestamp("left_at");
        Timestamp answered = row.getTimestamp("answered_at");
        return new PupilFile.InClass(
                classId,
                row.getString("name"),
                row.getString("group_name"),
                left == null ? null : left.toInstant(),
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
