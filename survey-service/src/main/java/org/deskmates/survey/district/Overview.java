package org.deskmates.survey.district;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.Schools;
import org.deskmates.survey.school.classes.ClassPath;
import org.jspecify.annotations.Nullable;

/** How far each school's surveys and charts have come. It counts answers and shows none. */
@Singleton
public class Overview {
    public record SchoolProgress(
            String id, String name, long classes, long pupils, long openSurveys, long closedSurveys, long published) {
        public String path() {
            return Schools.address(id);
        }
    }

    /**
     * One class.
     *
     * @param survey {@code not-started}, {@code open} or {@code closed}
     * @param chart {@code none}, {@code draft} or {@code published}
     */
    public record ClassProgress(
            String school,
            String id,
            String name,
            long pupils,
            long answered,
            String survey,
            String chart,
            @Nullable Instant seatedAt) {
        public String path() {
            return new ClassPath(school, id).address();
        }
    }

    private final Database database;

    Overview(Database database) {
        this.database = database;
    }

    public Optional<String> schoolName(String school) {
        return database.first("select name from school_names where id = ?", row -> row.getString(1), school);
    }

    /** The caller's schools, by id. */
    public Paging.Page<SchoolProgress> schools(Caller caller, Paging paging) {
        String sql = """
                select id, name,
                    (select count(*) from class_names where school = s.id and not archived),
                    (select count(distinct p.id) from present_pupils p where school = s.id),
                    (select count(*) from survey_states where school = s.id and status = 'open'),
                    (select count(*) from survey_states where school = s.id and status = 'closed'),
                    (select count(*) from class_names c where school = s.id and exists (
                        select from published_classes l where (l.school, l.class) = (c.school, c.id) ))
                from (select * from school_names where id > ? and (? or id = any (?)) order by id limit ?) s order by id
                """;
        return paging.page(
                database.list(
                        sql,
                        Overview::school,
                        paging.afterId(),
                        caller.has(Role.DISTRICT_ADMIN),
                        caller.schools(),
                        paging.rows()),
                SchoolProgress::id);
    }

    /** A school's classes, by id. */
    public Paging.Page<ClassProgress> classes(String school, Paging paging) {
        String sql = """
                select c.school, c.id, c.name,
                    (select count(*) from present_pupils p where (p.school, p.class) = (c.school, c.id)),
                    (select count(*) from present_answers a where (a.school, a.class) = (c.school, c.id)),
                    coalesce((select status from survey_states s where (s.school, s.class) = (c.school, c.id)), 'not-started'),
                    exists (select from published_classes l where (l.school, l.class) = (c.school, c.id)),
                    (select created_at from plan_states p where (p.school, p.class) = (c.school, c.id) and done
                        and not exists (select from plans_beside_charts b where b.plan = p.id)
                        order by position desc limit 1)
                from class_names c where school = ? and not archived and id > ? order by id limit ?
                """;
        return paging.page(
                database.list(sql, Overview::schoolClass, school, paging.afterId(), paging.rows()), ClassProgress::id);
    }

    private static SchoolProgress school(ResultSet row) throws SQLException {
        return new SchoolProgress(
                row.getString(1),
                row.getString(2),
                row.getLong(3),
                row.getLong(4),
                row.getLong(5),
                row.getLong(6),
                row.getLong(7));
    }

    private static ClassProgress schoolClass(ResultSet row) throws SQLException {
        Instant seated =
                row.getTimestamp(8) == null ? null : row.getTimestamp(8).toInstant();
        String unpublished = seated == null ? "none" : "draft";
        return new ClassProgress(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getLong(4),
                row.getLong(5),
                row.getString(6),
                row.getBoolean(7) ? "published" : unpublished,
                seated);
    }
}
