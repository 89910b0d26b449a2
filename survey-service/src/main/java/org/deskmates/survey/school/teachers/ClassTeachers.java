package org.deskmates.survey.school.teachers;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.deskmates.survey.platform.access.AccountIds;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.Staff;
import org.deskmates.survey.platform.access.StaffDirectory;
import org.deskmates.survey.platform.access.StaffMember;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.teachers.ClassTeacherRepository.Teaching;
import org.jspecify.annotations.Nullable;

/** Shows and changes a class's teachers. One person may have a class under several ids, which change together. */
@Singleton
public class ClassTeachers {
    /**
     * One person.
     *
     * @param confirmed by the roster or an administrator, which lets them read the plans that others send for the class
     */
    public record ClassTeacher(
            String account, @Nullable String name, @Nullable String email, boolean fromRoster, boolean confirmed) {
        public String label() {
            return name != null ? name : email != null ? email : account;
        }
    }

    private final Database database;
    private final ClassTeacherRepository repository;
    private final StaffDirectory directory;
    private final ClassPermissions permissions;
    private final AccountIds ids;
    private final AuditLog audit;
    private final Texts texts;
    private final ShareRepository shares;

    ClassTeachers(
            Database database,
            ClassTeacherRepository repository,
            StaffDirectory directory,
            ClassPermissions permissions,
            AccountIds ids,
            AuditLog audit,
            Texts texts,
            ShareRepository shares) {
        this.database = database;
        this.repository = repository;
        this.directory = directory;
        this.permissions = permissions;
        this.ids = ids;
        this.audit = audit;
        this.texts = texts;
        this.shares = shares;
    }

    /** By name. */
    public List<ClassTeacher> of(ClassPath path) {
        requireKnown(path);
        Staff staff = directory.of(path.school());
        return repository.of(path.school(), path.id()).stream()
                .collect(Collectors.groupingBy(row -> staff.withAccount(row.account())))
                .entrySet()
                .stream()
                .map(person -> teacher(person.getKey(), person.getValue()))
                .sorted(Comparator.comparing(ClassTeacher::label, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(ClassTeacher::account))
                .toList();
    }

    /** Adds a teacher, or confirms one who was the first to use the class's id. */
    public ClassTeacher assign(Caller caller, ClassPath path, String typedAccount) {
        String account = ids.read(typedAccount);
        return database.inTransaction(() -> {
            repository.lock(path.school(), path.id());
            requireKnown(path);
            StaffMember person = directory.of(path.school()).withAccount(account);
            List<Teaching> rows = rowsOf(path, person);
            List<String> due = rows.isEmpty()
                    ? List.of(person.account())
                    : rows.stream()
                            .filter(row -> !row.confirmed())
                            .map(Teaching::account)
                            .toList();
            for (String id : due) {
                repository.assign(path.school(), path.id(), id);
                audit.recordChange(caller, AuditLog.Action.CHANGE_TEACHERS, path.school(), path.id(), id, Role.TEACHER);
            }
            return teacher(person, rowsOf(path, person));
        });
    }

    public void remove(Caller caller, ClassPath path, String account) {
        database.atomically(() -> {
            repository.lock(path.school(), path.id());
            List<Teaching> rows = rowsOf(path, directory.of(path.school()).withAccount(account));
            if (rows.isEmpty()) {
                throw texts.notFound("staff_not_a_teacher");
            }
            rows.forEach(row -> repository.remove(path.school(), path.id(), row.account()));
            shares.remove(path, directory.of(path.school()).withAccount(account).accounts());
            audit.recordChange(caller, AuditLog.Action.CHANGE_TEACHERS, path.school(), path.id(), account, null);
        });
    }

    private List<Teaching> rowsOf(ClassPath path, StaffMember person) {
        return repository.of(path.school(), path.id()).stream()
                .filter(row -> person.goesBy(row.account()))
                .toList();
    }

    private void requireKnown(ClassPath path) {
        if (!permissions.isTaken(path.school(), path.id())) {
            throw texts.notFound("staff_no_class");
        }
    }

    private static ClassTeacher teacher(StaffMember person, List<Teaching> rows) {
        return new ClassTeacher(
                person.account(),
                person.name(),
                person.email(),
                rows.stream().anyMatch(Teaching::fromRoster),
                rows.stream().allMatch(Teaching::confirmed));
    }
}
