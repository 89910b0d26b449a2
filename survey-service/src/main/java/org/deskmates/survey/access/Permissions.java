package org.deskmates.survey.access;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.rest.Problems;
import org.jspecify.annotations.Nullable;

/** Which schools, classes and plans are a caller's. */
@Singleton
public class Permissions {
    record Scope(String school, @Nullable String classId) {}

    private final Database database;

    Permissions(Database database) {
        this.database = database;
    }

    /** Checks what a path names, and gives the school and class that it is about. */
    Optional<Scope> require(Caller caller, @Nullable String school, @Nullable String classId, @Nullable String plan) {
        if (school != null && !may(caller, new Scope(school, classId))) {
            throw notYours(classId);
        }
        if (school == null && classId != null) {
            throw notYours(classId);
        }
        if (plan == null) {
            return Optional.ofNullable(school).map(id -> new Scope(id, classId));
        }
        // Someone else's plan looks the same as one that does not exist.
        return Optional.of(database.first(
                        "select school, class from plans where id = ?",
                        row -> new Scope(row.getString(1), row.getString(2)),
                        plan)
                .filter(scope -> school == null || school.equals(scope.school()))
                .filter(scope -> classId == null || classId.equals(scope.classId()))
                .filter(scope -> may(caller, scope))
                .orElseThrow(() -> Problems.notFound("You have no plan with this id. Check the id.")));
    }

    private boolean may(Caller caller, Scope scope) {
        return caller.worksAt(scope.school())
                && (scope.classId() == null
                        || caller.has(Role.SCHOOL_ADMIN)
                        || database.exists(
                                "select from class_teachers where school = ? and class = ? and teacher = ?",
                                scope.school(),
                                scope.classId(),
                                caller.subject()));
    }

    /**
     * For a class that a body names. One that nobody uses yet becomes the teacher's own, so call this in the
     * transaction that first stores something of it.
     */
    public void requireOrClaim(Caller caller, String school, String classId) {
        if (!caller.worksAt(school)) {
            throw notYours(null);
        }
        if (caller.has(Role.SCHOOL_ADMIN)) {
            return;
        }
        database.lock("class " + school + " " + classId);
        if (may(caller, new Scope(school, classId))) {
            return;
        }
        if (isTaken(school, classId)) {
            throw notYours(classId);
        }
        database.update(
                "insert into class_teachers (school, class, teacher) values (?, ?, ?)",
                school,
                classId,
                caller.subject());
    }

    /** Whether storing a class under this id would show it to a teacher who had claimed the id for a plan. */
    public boolean isAnothersClass(Caller caller, String school, String classId) {
        return database.exists(
                "select from class_teachers where school = ? and class = ? and teacher <> ?",
                school,
                classId,
                caller.subject());
    }

    /** Whether a class has this id, stored here or known only from its plans. */
    public boolean isTaken(String school, String id) {
        String sql = """
                select from (values (?, ?)) as wanted (school, class)
                where exists (select from classes c where (c.school, c.id) = (wanted.school, wanted.class))
                   or exists (select from class_teachers t where (t.school, t.class) = (wanted.school, wanted.class))
                   or exists (select from plans p where (p.school, p.class) = (wanted.school, wanted.class))
                   or exists (select from layouts l where (l.school, l.class) = (wanted.school, wanted.class)
                              and l.current_revision > 0)
                """;
        return database.exists(sql, school, id);
    }

    private static RuntimeException notYours(@Nullable String classId) {
        return Problems.forbidden(
                "This is not one of your " + (classId == null ? "schools" : "classes") + ". Ask an administrator.");
    }
}
