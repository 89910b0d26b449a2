package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.survey.district.Backlog;
import org.deskmates.survey.plans.erasure.PlanErasure;
import org.deskmates.survey.plans.erasure.PlannedPupils;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Problems;
import org.deskmates.survey.school.SchoolRecords;
import org.deskmates.survey.school.teachers.ClassPermissions;
import org.jspecify.annotations.Nullable;

/** Erases a class or a school in one transaction. */
@Singleton
public class ClassErasure {
    private final Database database;
    private final SchoolRecords records;
    private final PlanErasure plans;
    private final Backlog backlog;
    private final ClassPermissions permissions;
    private final AuditLog audit;

    ClassErasure(
            Database database,
            SchoolRecords records,
            PlanErasure plans,
            Backlog backlog,
            ClassPermissions permissions,
            AuditLog audit) {
        this.database = database;
        this.records = records;
        this.plans = plans;
        this.backlog = backlog;
        this.permissions = permissions;
        this.audit = audit;
    }

    /** Erases a class or, without one, the whole school. */
    public void erase(Caller caller, String school, @Nullable String classId) {
        database.insistently(() -> {
            backlog.hold();
            if (classId != null) {
                permissions.requireEveryPlan(caller, school, classId);
            }
            List<PlannedPupils.Mention> names = records.named(school, classId, null, "");
            boolean wasStored = records.deleteClasses(school, classId);
            if (!plans.eraseClass(school, classId, names) && !wasStored) {
                throw Problems.nothingHeld(classId == null ? "school" : "class");
            }
            audit.record(
                    caller,
                    classId == null ? AuditLog.Action.ERASE_SCHOOL : AuditLog.Action.ERASE_CLASS,
                    school,
                    classId);
        });
    }
}
