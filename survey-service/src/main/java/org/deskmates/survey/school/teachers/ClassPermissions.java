package org.deskmates.survey.school.teachers;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.Permissions;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.rest.Problems;
import org.deskmates.survey.school.classes.ClassRepository;
import org.deskmates.survey.school.teachers.ClassTeacherRepository.Teaching;
import org.jspecify.annotations.Nullable;

/**
 * Which schools, classes and plans are a caller's. Any teacher can be the first to use a class id, so that alone does
 * not show them the plans that others send under it: the roster or an administrator must confirm them.
 */
@Singleton
public class ClassPermissions implements Permissions {

    private final ClassTeacherRepository teachers;
    private final Texts texts;
    private final ClassRepository classes;
    private final Plans plans;
    private final ShareRepository shares;
    private final LessonAccess lessons;

    ClassPermissions(
            ClassTeacherRepository teachers,
            Texts texts,
            ClassRepository classes,
            Plans plans,
            ShareRepository shares,
            LessonAccess lessons) {

        this.teachers = teachers;
        this.texts = texts;
        this.classes = classes;
        this.plans = plans;
        this.shares = shares;
        this.lessons = lessons;
    }

    @Override
    public Optional<Scope> require(
            Caller caller, @Nullable String school, @Nullable String classId, @Nullable String plan) {
        if (school != null && !caller.worksAt(school)) {
            throw notYours(classId);
        }
        if (school == null && classId != null) {
            throw notYours(classId);
        }
        if (plan == null) {
            return Optional.ofNullable(school).map(id -> new Scope(id, classId));
        }
        // Someone else's plan looks the same as one that does not exist.
        return Optional.of(plans.origin(plan)
                .filter(origin -> mayRead(caller, origin))
                .map(origin -> new Scope(origin.school(), origin.classId()))
                .filter(scope -> school == null || school.equals(scope.school()))
                .filter(scope -> classId == null || classId.equals(scope.classId()))
                .filter(scope -> may(caller, scope))
                .orElseThrow(() -> Problems.notFound("You have no plan with this id. Check the id.")));
    }

    /** For a class that a body or a query names beside the one in the path. */
    public void requireClass(Caller caller, String school, String classId) {
        require(caller, school, classId, null, Access.OWNER);
    }

    @Override
    public Access require(Caller caller, String school, String classId, @Nullable String chart, Access least) {
        Access level = access(caller, school, classId, chart).orElseThrow(() -> notYours(classId));
        if (!level.includes(least)) {
            throw texts.refusal(403, "forbidden", "sharing_needs_" + least);
        }
        return level;
    }

    /** The most that the class's teachers, its sharing and the timetable give the caller. */
    public Optional<Access> access(Caller caller, String school, String classId, @Nullable String chart) {
        if (!caller.worksAt(school)) {
            return Optional.empty();
        }
        if (caller.administers(school)
                || teaching(caller, school, classId).findAny().isPresent()) {
            return Optional.of(Access.OWNER);
        }
        Stream<Access> shared = shares.of(school, classId).stream()
                .filter(share -> caller.accountsAt(school).contains(share.account()))
                .map(ShareRepository.Row::access);
        return Stream.concat(shared, lessons.of(caller, school, classId, chart).stream())
                .max(Comparator.naturalOrder());
    }

    /** The classes that a teacher has apart from the timetable. */
    public List<String> classesOf(Caller caller, String school) {
        return shares.classesOf(school, caller.accountsAt(school));
    }

    private boolean may(Caller caller, Scope scope) {
        return access(caller, scope.school(), Objects.requireNonNull(scope.classId()), null)
                .filter(level -> level.includes(Access.WISHES))
                .isPresent();
    }

    private boolean mayRead(Caller caller, Plans.Origin plan) {
        return plan.sender() == null
                || plan.sender().equals(caller.subject())
                || readsEveryPlan(caller, plan.school(), plan.classId());
    }

    @Override
    public boolean readsEveryPlan(Caller caller, String school, String classId) {
        return caller.administers(school) || teaching(caller, school, classId).anyMatch(Teaching::confirmed);
    }

    /** Keeps a teacher from erasing, with their class, plans that are not theirs to read. */
    public void requireEveryPlan(Caller caller, String school, String classId) {
        requireClass(caller, school, classId);
        if (!readsEveryPlan(caller, school, classId) && plans.anySentByAnother(school, classId, caller.subject())) {
            throw texts.refusal(403, "forbidden", "staff_others_plans");
        }
    }

    private Stream<Teaching> teaching(Caller caller, String school, String classId) {
        Set<String> accounts = caller.accountsAt(school);
        return teachers.of(school, classId).stream().filter(row -> accounts.contains(row.account()));
    }

    @Override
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
        return classes.exists(school, id) || !teachers.of(school, id).isEmpty() || plans.anyOf(school, id);
    }

    /** The teachers who were only the first to use the class's id, and must not be shown what others sent under it. */
    public List<String> unconfirmed(String school, String classId) {
        return teachers.of(school, classId).stream()
                .filter(row -> !row.confirmed())
                .map(Teaching::account)
                .toList();
    }

    private static RuntimeException notYours(@Nullable String classId) {
        return Problems.forbidden(
                "This is not one of your " + (classId == null ? "schools" : "classes") + ". Ask an administrator.");
    }
}
