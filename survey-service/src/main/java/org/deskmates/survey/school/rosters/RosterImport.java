package org.deskmates.survey.school.rosters;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.deskmates.survey.plans.layouts.Enrolment;
import org.deskmates.survey.plans.layouts.Vacancies;
import org.deskmates.survey.plans.lessons.StaleLessons;
import org.deskmates.survey.platform.Today;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.StaffDirectory;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Problems;
import org.deskmates.survey.school.Schools;
import org.deskmates.survey.school.classes.Belongings;
import org.deskmates.survey.school.timetable.Timetables;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Imports a roster in one transaction: all of it, or nothing. Rows stream from the upload into the database. */
@Singleton
public class RosterImport {
    /** How far the progress bar is after each step. */
    private static final double READ = 0.4;

    private static final double CHECKED = 0.6;
    private static final double COMPARED = 0.7;
    private static final double STORED = 0.95;

    private final Database database;
    private final List<Belongings.Counter> counters;
    private final Vacancies vacancies;
    private final AuditLog audit;
    private final String teacherColumn;
    private final StaffDirectory staff;
    private final StaleLessons lessons;
    private final Timetables timetables;
    private final Schools ownSchools;

    RosterImport(
            Database database,
            @All List<Belongings.Counter> counters,
            Vacancies vacancies,
            AuditLog audit,
            @ConfigProperty(name = "deskmates.rosters.teacher-column") String teacherColumn,
            StaffDirectory staff,
            StaleLessons lessons,
            Timetables timetables,
            Schools ownSchools) {
        this.database = database;
        this.counters = counters;
        this.vacancies = vacancies;
        this.audit = audit;
        this.teacherColumn = teacherColumn;
        this.staff = staff;
        this.lessons = lessons;
        this.timetables = timetables;
        this.ownSchools = ownSchools;
    }

    /** What an import did, with what its page shows besides. */
    public record Outcome(RosterReport report, List<RosterReview.NamedChange> changes, String losses) {}

    public RosterReport run(Caller caller, InputStream body, boolean dryRun) {
        RosterFaults faults = new RosterFaults(Locale.ENGLISH);
        try (RosterUpload upload = RosterUpload.receive(body, faults, share -> {})) {
            return run(caller, upload, faults, dryRun, null, share -> {}).report();
        }
    }

    /**
     * @param previewed the {@code losses} of the dry run that was agreed to; null for a dry run
     * @param progress is told what share of the work is done
     */
    public Outcome run(
            Caller caller,
            List<RosterUpload.LooseFile> files,
            Locale language,
            @Nullable String previewed,
            DoubleConsumer progress) {
        RosterFaults faults = new RosterFaults(language);
        try (RosterUpload upload = RosterUpload.of(files, faults, share -> progress.accept(share * READ))) {
            return run(caller, upload, faults, previewed == null, previewed, progress);
        }
    }

    private Outcome run(
            Caller caller,
            RosterUpload upload,
            RosterFaults faults,
            boolean dryRun,
            @Nullable String previewed,
            DoubleConsumer progress) {
        return database.inTransaction(() -> {
            RosterStaging staging = new RosterStaging(database, faults);
            RosterReader.Scope scope = staging.resolve(
                    RosterReader.copy(upload, teacherColumn, Today.date(), known(caller), staging, faults));
            progress.accept(CHECKED);
            List<String> schools = staging.schools();
            requireOwn(caller, schools, faults);
            RosterChanges changes = new RosterChanges(database, scope);
            changes.find(dryRun);
            RosterReview review = new RosterReview(database, faults);
            review.check(scope.format());
            String losses = review.losses();
            if (previewed != null && !previewed.equals(losses)) {
                throw Problems.conflict(faults.remarks().word(RosterMessage.OUTDATED));
            }
            List<RosterReview.NamedChange> named = review.named();
            progress.accept(COMPARED);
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
            progress.accept(STORED);
            Timetables.RosterLessonCounts week = scope.lessons()
                    ? new RosterLessons(database, timetables).replace(dryRun, scope.format(), faults)
                    : Timetables.RosterLessonCounts.NONE;
            return new Outcome(
                    changes.report(
                            dryRun, setAside, returners, week, faults.remarks().warnings()),
                    named,
                    losses);
        });
    }

    private SheetIds.Known known(Caller caller) {
        return new SheetIds.Known() {
            @Override
            public List<SheetIds.Named> schools() {
                return ownSchools.of(caller).stream()
                        .map(school -> new SheetIds.Named(school.id(), school.name(), true))
                        .toList();
            }

            @Override
            public List<SheetIds.Named> classes(String school) {
                return database.list(
                        "select id, name, from_roster and not archived from classes where school = ? and ? order by id",
                        row -> new SheetIds.Named(row.getString(1), row.getString(2), row.getBoolean(3)),
                        school,
                        caller.worksAt(school));
            }
        };
    }

    private static void requireOwn(Caller caller, List<String> schools, RosterFaults faults) {
        schools.stream().filter(school -> !caller.worksAt(school)).findFirst().ifPresent(school -> {
            throw Problems.forbidden(faults.remarks().word(RosterMessage.OTHER_SCHOOL, school));
        });
    }
}
