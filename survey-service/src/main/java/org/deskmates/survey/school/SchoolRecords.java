package org.deskmates.survey.school;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deskmates.survey.plans.erasure.PlannedPupils.Mention;
import org.deskmates.survey.platform.db.Database;
import org.jspecify.annotations.Nullable;

/** What the school holds on pupils, for those who export and erase it. No class stands for all. */
@Singleton
public class SchoolRecords {
    private final Database database;

    SchoolRecords(Database database) {
        this.database = database;
    }

    public record Membership(
            String classId,
            String name,
            @Nullable String group,
            @Nullable Instant leftAt) {}

    /** For the pupils whose name holds this text. Given ids, for those pupils alone. */
    public List<Mention> named(String school, @Nullable String classId, @Nullable Collection<String> ids, String text) {
        String sql = """
                select id, class, name from pupils where school = ? and class = coalesce(?, class)
                    and (id = any (?::text[])) is not false and strpos(lower(name), lower(?)) > 0
                """;
        return database.list(
                sql,
                row -> new Mention(row.getString(1), row.getString(2), row.getString(3)),
                school,
                classId,
                ids,
                text);
    }

    public List<Membership> classesOf(String school, @Nullable String classId, String pupil) {
        return database.list(
                "select class, name, group_name, left_at from pupils where school = ? and class = coalesce(?, class) and id = ? order by class",
                row -> new Membership(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getTimestamp(4) == null ? null : row.getTimestamp(4).toInstant()),
                school,
                classId,
                pupil);
    }

    public Map<String, String> classNames(String school) {
        return database
                .list(
                        "select id, name from classes where school = ?",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        school)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    // Whatever else is stored of a pupil, class or school goes with its row by cascade.

    /** Deletes the pupil from one class or, without one, from all. Returns whether any had them. */
    public boolean deletePupil(String school, @Nullable String classId, String pupil) {
        String which = "pupils where school = ? and class = coalesce(?, class) and id = ?";
        database.update(
                "update classes set version = version + 1 where (school, id) in (select school, class from " + which
                        + ")",
                school,
                classId,
                pupil);
        return database.update("delete from " + which, school, classId, pupil) > 0;
    }

    /** Deletes a class, or without one the school, and returns whether there was any. */
    public boolean deleteClasses(String school, @Nullable String classId) {
        int rows = database.update("delete from classes where school = ? and id = coalesce(?, id)", school, classId)
                + database.update(
                        "delete from class_teachers where school = ? and class = coalesce(?, class)", school, classId);
        return rows + (classId == null ? database.update("delete from schools where id = ?", school) : 0) > 0;
    }
}
