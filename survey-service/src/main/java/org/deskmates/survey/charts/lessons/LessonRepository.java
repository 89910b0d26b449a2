package org.deskmates.survey.charts.lessons;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.deskmates.survey.plans.layouts.Enrolment;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.teachers.LessonAccess;
import org.jspecify.annotations.Nullable;

/** The timetable's lessons with their charts. */
@Singleton
public class LessonRepository implements LessonAccess {
    private final Database database;

    LessonRepository(Database database) {
        this.database = database;
    }

    /** What is not given stands for all. With accounts, the lessons are those that they teach. */
    public record Filter(
            @Nullable String classId,
            @Nullable String room,
            @Nullable String teacher,
            @Nullable Integer day,
            @Nullable Integer period,
            @Nullable Set<String> accounts) {}

    /** The classes that a teacher has: these, and those that any of the accounts teaches. */
    record Reach(List<String> classes, Set<String> accounts) {}

    record RoomUse(String classId, String room, String roomName) {}

    private static final String CODES =
            "array(select code from teacher_accounts t where t.school = ? and account = any (?))";

    /** In the order of the week, after a lesson's place in it. Without a reach, of every class. */
    List<ChartedLesson> list(String school, Filter filter, @Nullable Reach reach, long after, int most) {
        StringBuilder conditions = new StringBuilder();
        List<Object> values = new ArrayList<>(List.of(school));
        BiConsumer<String, @Nullable Object> given = (condition, value) -> {
            if (value != null) {
                conditions.append(" and ").append(condition);
                values.add(value);
            }
        };
        given.accept("l.class = ?", filter.classId());
        given.accept("l.room = ?", filter.room());
        given.accept("teachers @> array[?::text]", filter.teacher());
        given.accept("day = ?", filter.day());
        given.accept("period = ?", filter.period());
        if (filter.accounts() != null) {
            conditions.append(" and teachers && " + CODES);
            values.addAll(List.of(school, filter.accounts()));
        }
        if (reach != null) {
            conditions.append(
                    " and (l.class = any (?) or l.class in (select class from timetable where school = ? and teachers && "
                            + CODES + "))");
            values.addAll(List.of(reach.classes(), school, school, reach.accounts()));
        }
        values.addAll(List.of(after, most));
        String sql = """
                select * from (
                    select l.*, r.name as room_name, (day * 10000::bigint + period) * 1000000000000 + l.id as place
                    from seated_lessons l left join room_names r on (r.school, r.id) = (l.school, l.room)
                    where l.school = ? %s) found
                where place > ? order by place limit ?
                """.formatted(conditions);
        return database.list(
                sql,
                row -> new ChartedLesson(
                        row.getLong("place"),
                        school,
                        row.getString("class"),
                        row.getString("class_name"),
                        row.getString("subject"),
                        List.of((String[]) row.getArray("teachers").getArray()),
                        row.getString("room"),
                        row.getString("room_name"),
                        row.getInt("day"),
                        row.getInt("period"),
                        row.getBoolean("whole"),
                        row.getString("chart")),
                values.toArray());
    }

    @Override
    public Optional<Access> of(Caller caller, String school, String classId, @Nullable String chart) {
        List<Boolean> own = database.list(
                "select (chart = ? and editable) is true from seated_lessons where school = ? and class = ? and teachers && "
                        + CODES,
                row -> row.getBoolean(1),
                chart,
                school,
                classId,
                school,
                caller.accountsAt(school));
        return own.isEmpty() ? Optional.empty() : Optional.of(own.contains(true) ? Access.CHARTS : Access.SEATS);
    }

    /** For a district's administrator, who has no list of schools. */
    List<String> schoolsOf(String account) {
        return database.list(
                "select distinct school from teacher_accounts where account = ? order by 1",
                row -> row.getString(1),
                account);
    }

    /** The rooms of these classes' whole-class lessons that have no chart yet. */
    List<RoomUse> withoutChart(String school, List<String> classes) {
        String sql = """
                select distinct l.class, l.room, r.name from timetable l join room_names r on (r.school, r.id) = (l.school, l.room)
                where l.school = ? and l.class = any (?) and whole and not exists (
                    select from charts c where (c.school, c.class, c.timetable_room) = (l.school, l.class, l.room))
                order by 1, 2
                """;
        return database.list(
                sql, row -> new RoomUse(row.getString(1), row.getString(2), row.getString(3)), school, classes);
    }

    void point(ChartedLesson lesson, String chart, boolean editable) {
        database.update("""
                insert into lesson_charts values (?, ?, ?, ?, ?, ?)
                on conflict (school, class, subject, room) do update set chart = excluded.chart, editable = excluded.editable
                """, lesson.school(), lesson.classId(), lesson.subject(), lesson.room(), chart, editable);
    }

    /** Those of the pupils who are in their classes today. */
    Set<Enrolment> present(String school, Collection<String> classes) {
        return Set.copyOf(database.list(
                "select class, id from present_pupils where school = ? and class = any (?)",
                row -> new Enrolment(school, row.getString(1), row.getString(2)),
                school,
                classes));
    }

    void copyChoices(String school, String from, String to) {
        database.update("""
                insert into lesson_charts select school, ?, subject, room, chart, editable from lesson_charts
                where school = ? and class = ? on conflict do nothing
                """, to, school, from);
    }

    /** Notes that a chart is this lesson's own. */
    void claim(ChartedLesson lesson, String chart) {
        database.update(
                "update charts set made_for = ? where (school, class, id) = (?, ?, ?)",
                course(lesson),
                lesson.school(),
                lesson.classId(),
                chart);
    }

    boolean isOwn(ChartedLesson lesson, String chart) {
        return database.exists(
                "select from charts where (school, class, id, made_for) = (?, ?, ?, ?)",
                lesson.school(),
                lesson.classId(),
                chart,
                course(lesson));
    }

    private static String course(ChartedLesson lesson) {
        return lesson.subject() + "\n" + lesson.room();
    }
}
