package org.deskmates.survey.rosters;

import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.List;
import org.deskmates.survey.access.Caller;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.rest.Problems;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Imports a roster in one transaction: all of it, or nothing. Rows stream from the zip into the database. */
@Singleton
public class RosterImport {
    private final Database database;
    private final String teacherColumn;

    RosterImport(Database database, @ConfigProperty(name = "deskmates.rosters.teacher-column") String teacherColumn) {
        this.database = database;
        this.teacherColumn = teacherColumn;
    }

    public RosterReport run(Caller caller, InputStream upload, boolean dryRun) {
        try (RosterZip zip = RosterZip.receive(upload)) {
            return database.inTransaction(() -> {
                RosterStaging staging = new RosterStaging(database);
                new OneRoster(zip, teacherColumn).copyTo(staging);
                List<String> warnings = staging.resolve();
                requireOwn(caller, staging.schools());
                RosterChanges changes = new RosterChanges(database);
                changes.find(dryRun);
                RosterReport report = changes.report(dryRun, warnings);
                if (!dryRun) {
                    changes.apply();
                }
                return report;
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
