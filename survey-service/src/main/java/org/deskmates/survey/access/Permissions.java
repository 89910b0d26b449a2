package org.deskmates.survey.access;

import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.deskmates.survey.access.ClassTeacherRepository.Teaching;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.pages.Texts;
import org.deskmates.survey.rest.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Which schools, classes and plans are a caller's. Any teacher can be the first to use a class id, so that alone does
 * not show them the plans that others send under it: the roster or an administrator must confirm them.
 */
@Singleton
public class Permissions {
    record Scope(String school, @Nullable String classId) {}

    private record Sent(Scope scope, @Nullable String sender) {}

    private final Database database;
    private final ClassTeacherRepository teachers;
    private final Texts texts;

    Permissions(Database database, ClassTeacherRepository teachers, Texts texts) {
        this.database = database;
        this.teachers = teachers;
        this.texts = texts;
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
                        "select school, class, sender from plans where id = ?",
                        row -> new Sent(new Scope(row.getString(1), row.getString(2)), row.getString(3)),
                        plan)
                .filter(sent -> mayRead(caller, sent))
                .map(Sent::scope)
                .filter(scope -> school == null || school.equals(scope.school()))
                .filter(scope -> classId == null || classId.equals(scope.classId()))
                .filter(scope -> may(caller, scope))
                .orElseThrow(() -> Problems.notFound("You have no plan with this id. Check the id.")));
    }

    /** For a class that a body or a query names beside the one in the path. */
    public void requireClass(Caller caller, String school, String classId) {
        require(caller, school, classId, null);
    }

    private boolean may(Caller caller, Scope scope) {
        return caller.worksAt(scope.school())
                && (scope.classId() == null
                        || caller.administers(scope.school())
                        || teaching(caller, scope.school(), scope.classId())
                                .findAny()
                                .isPresent());
    }

    private boolean mayRead(Caller caller, Sent plan) {
        return plan.sender() == null
                || plan.sender().equals(caller.subject())
                || readsEveryPlan(
                        caller,
                        plan.scope().school(),
                        Objects.requireNonNull(plan.scope().classId()));
    }

    /** Any other teacher of the class reads the plans of its chart, and those that they sent themselves. */
    public boolean readsEveryPlan(Caller caller, String school, String classId) {
        return caller.administers(school) || teaching(caller, school, classId).anyMatch(Teaching::confirmed);
    }

    /** Keeps a teacher from erasing, with their class, plans that are not theirs to read. */
    public void requireEveryPlan(Caller caller, String school, String classId) {
        if (!readsEveryPlan(caller, school, classId)
                && database.exists(
                        "select from plans where school = ? and class = ? and sender <> ? limit 1",
                        school,
                        classId,
                        caller.subject())) {
            throw texts.refusal(403, "forbidden", "staff_others_plans");
        }
    }

    private Stream<Teaching> teaching(Caller caller, String school, String classId) {
        Set<String> accounts = caller.accountsAt(school);
        return teachers.of(school, classId).stream().filter(row -> accounts.contains(row.account()));
    }

    /**
     * For a class that a body names. One that nobody uses yet becomes the teacher's own, so call this in the
     * transaction that first stores something of it.
     */
    public void requireOrClaim(Caller caller, String school, String classId) {
        if (!caller.worksAt(school)) {
            throw notYours(null);
        }
        if (caller.administers(school)) {
            return;
        }
        teachers.lock(school, classId);
        if (may(caller, new Scope(school, classId))) {
            return;
        }
        if (isTaken(school, classId)) {
            throw notYours(classId);
        }
        teachers.claim(school, classId, caller.subject());
    }

    /** Whether storing a class under this id would show it to a teacher who had claimed the id for a plan. */
    public boolean isAnothersClass(Caller caller, String school, String classId) {
        return teachers.of(school, classId).stream()
                .anyMatch(row -> !row.confirmed() && !row.account().equals(caller.subject()));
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
