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
import org.jspecify.annotations.Nullable;

/** Erases a pupil in one transaction. */
@Singleton
public class PupilErasure {
    private final Database database;
    private final SchoolRecords records;
    private final PlanErasure plans;
    private final Backlog backlog;
    private final AuditLog audit;

    PupilErasure(Database database, SchoolRecords records, PlanErasure plans, Backlog backlog, AuditLog audit) {
        this.database = database;
        this.records = records;
        this.plans = plans;
        this.backlog = backlog;
        this.audit = audit;
    }

    /** From one class or, without one, from the whole school. */
    public void erase(Caller caller, String school, @Nullable String classId, String pupil) {
        database.insistently(() -> {
            backlog.hold();
            List<PlannedPupils.Mention> names = records.named(school, classId, List.of(pupil), "");
            boolean wasStored = records.deletePupil(school, classId, pupil);
            if (!plans.erasePupil(school, classId, pupil, names) && !wasStored) {
                throw Problems.nothingHeld("pupil");
            }
            audit.record(caller, AuditLog.Action.ERASE_PUPIL, school, classId);
        });
    }
}
