package org.deskmates.survey.school.rosters;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.deskmates.survey.plans.layouts.Enrolment;
import org.deskmates.survey.plans.layouts.Vacancies;
import org.deskmates.survey.plans.lessons.StaleLessons;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.StaffDirectory;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Problems;
import org.deskmates.survey.school.classes.Belongings;
import org.deskmates.survey.school.timetable.Timetables;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Imports a roster in one transaction: all of it, or nothing. Rows stream from the zip into the database. */
@Singleton
public class RosterImport {
    private final Database database;
    private final List<Belongings.Counter> counters;
    private final Vacancies vacancies;
    private final AuditLog audit;
    private final String teacherColumn;
    private final StaffDirectory staff;
    private final StaleLessons lessons;
    private final Timetables timetables;

    RosterImport(
            Database database,
            @All List<Belongings.Counter> counters,
            Vacancies vacancies,
            AuditLog audit,
            @ConfigProperty(name = "deskmates.rosters.teacher-column") String teacherColumn,
            StaffDirectory staff,
            StaleLessons lessons,
            Timetables timetables) {
        this.database = database;
        this.counters = counters;
        this.vacancies = vacancies;
        this.audit = audit;
        this.teacherColumn = teacherColumn;
        this.staff = staff;
        this.lessons = lessons;
        this.timetables = timetables;
    }

    public RosterReport run(Caller caller, InputStream upload, boolean dryRun) {
        try (RosterZip zip = RosterZip.receive(upload)) {
            return database.inTransaction(() -> {
                RosterStaging staging = new RosterStaging(database);
                new OneRoster(zip, teacherColumn, LocalDate.now(ZoneId.systemDefault())).copyTo(staging);
                List<String> warnings = staging.resolve();
                List<String> schools = staging.schools();
                requireOwn(caller, schools);
                RosterChanges changes = new RosterChanges(database);
                changes.find(dryRun);
                List<Enrolment> leavers = changes.leavers();

                Belongings setAside =
                        counters.stream().map(counter -> counter.of(leavers)).reduce(Belongings.NONE, Belongings::plus);
                long returners = changes.returners();
                if (!dryRun) {
                    changes.apply(staff);
                    changes.archivedOrBack().forEach(lessons::mark);
                    vacancies.vacate(leavers);
                    vacancies.refill(changes.joiningSeatedClasses());
                    schools.forEach(school -> audit.record(caller, AuditLog.Action.IMPORT_ROSTER, school, null));
                }
                Timetables.RosterLessonCounts week = new RosterLessons(database, timetables).replace(dryRun, warnings);
                return changes.report(dryRun, setAside, returners, week, warnings);
            });
        }
    }

    private static void requireOwn(Caller caller, List<String> schools) {
        schools.stream().filter(school -> !caller.worksAt(school)).findFirst().ifPresent(school -> {
            throw Problems.forbidden("The roster holds the school \"" + school
                    + "\", which is not yours. Ask a district administrator to import it.");
        });
    }
}
