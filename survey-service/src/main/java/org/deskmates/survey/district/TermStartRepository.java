package org.deskmates.survey.district;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.deskmates.json.Json;
import org.deskmates.model.Problem;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Paging;
import org.jspecify.annotations.Nullable;

/** The table of term starts. No school means the district: its own term starts, and not those of single schools. */
@Singleton
class TermStartRepository {
    private static final String WITH_PROGRESS = """
            select * from term_starts t, lateral (
                select count(*) as classes, count(*) filter (where ended and failed = 0) as done, count(*) filter (where ended and failed > 0) as failed,
                    sum(charts) as charts, sum(done) as charts_done, sum(kept) as charts_kept, sum(failed) as charts_failed
                from (select count(*) as charts, bool_and(state not in ('waiting', 'running')) as ended,
                        count(*) filter (where state = 'done') as done, count(*) filter (where state = 'kept') as kept,
                        count(*) filter (where state = 'failed') as failed
                    from term_start_classes where term_start = t.id group by school, class) of_class) progress
            where school is not distinct from ?
            """;

    private final Database database;

    TermStartRepository(Database database) {
        this.database = database;
    }

    void add(String id, @Nullable String school, Caller caller, boolean publish, boolean keepEdited) {
        database.update(
                "insert into term_starts (id, school, caller, publish, keep_edited) values (?, ?, ?, ?, ?)",
                id,
                school,
                Json.text(caller),
                publish,
                keepEdited);
        String sql = """
                insert into term_start_classes (term_start, school, class, chart, follows)
                select ?, c.school, c.id, r.chart, r.change = 'same-partners'
                from class_names c join chart_rooms r on (r.school, r.class) = (c.school, c.id)
                where not archived and c.school = coalesce(?, c.school) order by 5, c.school, c.id, r.chart
                """;
        database.update(sql, id, school);
    }

    boolean hasClasses(@Nullable String school) {
        return database.exists(
                "select from class_names where not archived and school = coalesce(?, school) limit 1", school);
    }

    boolean hasUnfinishedClasses(@Nullable String school) {
        return database.exists(
                "select from term_start_classes where state in ('waiting', 'running') and school = coalesce(?, school) limit 1",
                school);
    }

    Optional<TermStart> find(@Nullable String school, String id) {
        return database.first(WITH_PROGRESS + "and id = ?", TermStartRepository::termStart, school, id);
    }

    Paging.Page<TermStart> list(@Nullable String school, Paging paging) {
        return paging.page(
                database.list(
                        WITH_PROGRESS + "and position < ? order by position desc limit ?",
                        TermStartRepository::termStart,
                        school,
                        paging.beforePosition(),
                        paging.rows()),
                TermStart::position);
    }

    Paging.Page<TermStart.FailedClass> failures(String id, Paging paging) {
        String sql = """
                select t.*, c.name, r.name as chart_name, n.name as room_name, coalesce(p.problem, t.problem) as reason
                from term_start_classes t
                join class_names c on (c.school, c.id) = (t.school, t.class)
                left join plan_states p on p.id = t.plan
                left join chart_rooms r on (r.school, r.class, r.chart) = (t.school, t.class, t.chart)
                left join room_names n on (n.school, n.id) = (t.school, r.room)
                where term_start = ? and state = 'failed' and t.position < ? order by t.position desc limit ?
                """;
        return paging.page(
                database.list(sql, TermStartRepository::failure, id, paging.beforePosition(), paging.rows()),
                TermStart.FailedClass::position);
    }

    private static TermStart termStart(ResultSet row) throws SQLException {
        return new TermStart(
                row.getLong("position"),
                row.getString("id"),
                row.getString("school"),
                row.getBoolean("publish"),
                row.getBoolean("keep_edited"),
                row.getTimestamp("created_at").toInstant(),
                row.getLong("classes"),
                row.getLong("done"),
                row.getLong("failed"),
                row.getLong("charts"),
                row.getLong("charts_done"),
                row.getLong("charts_kept"),
                row.getLong("charts_failed"));
    }

    private static TermStart.FailedClass failure(ResultSet row) throws SQLException {
        return new TermStart.FailedClass(
                row.getLong("position"),
                row.getString("school"),
                row.getString("class"),
                row.getString("name"),
                row.getString("chart"),
                row.getString("chart_name"),
                row.getString("room_name"),
                row.getString("plan"),
                Json.read(row.getString("reason"), Problem.class));
    }
}
