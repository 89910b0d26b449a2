package org.deskmates.survey.plans.lessons;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import org.deskmates.survey.plans.layouts.Enrolment;
import org.deskmates.survey.platform.db.Database;
import org.jspecify.annotations.Nullable;

/** The classes whose records on {@code seating.lessons} are to be made anew. Changes that come close together share one turn. */
@Singleton
public class StaleLessons {
    private final Database database;

    StaleLessons(Database database) {
        this.database = database;
    }

    private static final LocalDate FAR = LocalDate.of(9999, 1, 1);

    public record Due(String school, String classId) {}

    public void mark(String school, Collection<String> classes) {
        database.update("insert into stale_lessons (school, class) select ?, unnest(?::text[])", school, classes);
    }

    public void markOn(String school, String classId, LocalDate day) {
        database.update(
                "insert into stale_lessons values (?, ?, ?)",
                school,
                classId,
                (day.isAfter(FAR) ? FAR : day)
                        .atStartOfDay(ZoneId.systemDefault())
                        .toInstant());
    }

    public void markClassesOf(List<Enrolment> pupils) {
        database.update(
                "insert into stale_lessons (school, class) select distinct school, class from " + Enrolment.TABLE
                        + " where exists (select from lesson_records r where (r.school, r.class) = (named.school, named.class))",
                Enrolment.columns(pupils));
    }

    public void markPublished(List<String> plans) {
        if (!plans.isEmpty()) {
            database.update(
                    "insert into stale_lessons (school, class) select distinct school, class from plans where id = any (?) and not draft and not from_outside",
                    plans);
        }
    }

    public List<Due> due(int most) {
        return database.list(
                "select distinct school, class from (select * from stale_lessons where due <= now() order by due limit ?) oldest",
                row -> new Due(row.getString(1), row.getString(2)),
                most);
    }

    /** Call it before reading what the records are made from. False where another replica was first. */
    public boolean take(Due one) {
        return database.update("delete from stale_lessons where school = ? and class = ?", one.school(), one.classId())
                > 0;
    }

    /** No class stands for the whole school. */
    public void forget(String school, @Nullable String classId) {
        database.update("delete from stale_lessons where school = ? and class = coalesce(?, class)", school, classId);
    }
}
