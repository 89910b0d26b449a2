package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.survey.access.AuditLog;
import org.deskmates.survey.access.Caller;
import org.deskmates.survey.access.Permissions;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.district.Backlog;
import org.deskmates.survey.pipeline.DeadLetterErasure;
import org.deskmates.survey.pipeline.LayoutRepository;
import org.deskmates.survey.pipeline.LayoutRepository.Current;
import org.deskmates.survey.pipeline.Vacancies;
import org.deskmates.survey.rest.Problems;
import org.jspecify.annotations.Nullable;

/** Erases a class or a school in one transaction, and tombstones its layouts. */
@Singleton
public class ClassErasure {
    private final Database database;
    private final ErasureRepository rows;
    private final LayoutRepository layouts;
    private final Retraction retraction;
    private final Backlog backlog;
    private final Vacancies vacancies;
    private final Permissions permissions;
    private final AuditLog audit;
    private final PupilRecords pupils;
    private final DeadLetterErasure deadLetters;

    ClassErasure(
            Database database,
            ErasureRepository rows,
            LayoutRepository layouts,
            Retraction retraction,
            Backlog backlog,
            Vacancies vacancies,
            Permissions permissions,
            AuditLog audit,
            PupilRecords pupils,
            DeadLetterErasure deadLetters) {
        this.database = database;
        this.rows = rows;
        this.layouts = layouts;
        this.retraction = retraction;
        this.backlog = backlog;
        this.vacancies = vacancies;
        this.permissions = permissions;
        this.audit = audit;
        this.pupils = pupils;
        this.deadLetters = deadLetters;
    }

    /** Erases a class or, without one, the whole school. */
    public void erase(Caller caller, String school, @Nullable String classId) {
        database.insistently(() -> {
            backlog.hold();
            vacancies.forget(school, classId, null);
            if (classId != null) {
                permissions.requireEveryPlan(caller, school, classId);
            }
            boolean hadLetters = deadLetters.all(school, classId, pupils.idsAndNames(school, classId, null));
            boolean hadClasses = rows.deleteClasses(school, classId);
            List<Current> current = layouts.lock(school, classId);
            boolean hadPlans = rows.deletePlans(school, classId);
            if (!hadLetters
                    && !hadClasses
                    && !hadPlans
                    && current.stream().allMatch(layout -> layout.revision() == 0)) {
                throw Problems.nothingHeld(classId == null ? "school" : "class");
            }
            List<String> keys = current.stream().map(Current::key).toList();
            retraction.forgetUnsent(keys);
            for (String key : keys) {
                retraction.withdraw(key);
                retraction.tombstone(key);
            }
            AuditLog.Action action = classId == null ? AuditLog.Action.ERASE_SCHOOL : AuditLog.Action.ERASE_CLASS;
            audit.record(caller, action, school, classId);
        });
    }
}
