package org.deskmates.survey.school.classes;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.survey.plans.lessons.StaleLessons;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.teachers.ClassPermissions;
import org.jspecify.annotations.Nullable;

/** Moves a class up, or puts it in the archive. Its answers, charts and lessons stay with the year that is over. */
@Singleton
public class YearEnd {
    private final Database database;
    private final Classes classes;
    private final ClassRepository repository;
    private final PupilRepository pupils;
    private final StaleLessons lessons;
    private final Event<MovedUp> moved;
    private final AuditLog audit;
    private final Texts texts;
    private final ClassPermissions permissions;

    YearEnd(
            Database database,
            Classes classes,
            ClassRepository repository,
            PupilRepository pupils,
            StaleLessons lessons,
            Event<MovedUp> moved,
            AuditLog audit,
            Texts texts,
            ClassPermissions permissions) {
        this.database = database;
        this.classes = classes;
        this.repository = repository;
        this.pupils = pupils;
        this.lessons = lessons;
        this.moved = moved;
        this.audit = audit;
        this.texts = texts;
        this.permissions = permissions;
    }

    /** Makes a class with the same pupils, teachers, room and rules, and archives this one. */
    public StoredClass moveUp(Caller caller, ClassPath path, @Nullable String id, String name) {
        return database.inTransaction(() -> {
            StoredClass from = repository.lock(path);
            if (repository.isArchived(path)) {
                throw texts.conflict("classes_archived_already");
            }
            if (id != null && permissions.isTaken(path.school(), id)) {
                throw texts.conflict("classes_id_taken", id);
            }
            StoredClass empty = classes.create(caller, path.school(), id, name, List.of());
            pupils.copy(from, empty);
            repository.inherit(from, empty, true);
            StoredClass to = repository.get(path.school(), empty.id());
            moved.fire(new MovedUp(from, to));
            archive(caller, path, true);
            return to;
        });
    }

    public void archive(Caller caller, ClassPath path, boolean archived) {
        database.atomically(() -> {
            repository.lock(path);
            repository.archive(path, archived);
            lessons.mark(path.school(), List.of(path.id()));
            audit.record(
                    caller,
                    archived ? AuditLog.Action.ARCHIVE_CLASS : AuditLog.Action.RESTORE_CLASS,
                    path.school(),
                    path.id());
        });
    }
}
