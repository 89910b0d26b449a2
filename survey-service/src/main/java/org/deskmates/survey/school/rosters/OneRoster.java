package org.deskmates.survey.school.rosters;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.model.Limits;
import org.deskmates.model.Problem;
import org.deskmates.model.Problem.FieldError;
import org.deskmates.model.ProblemException;
import org.deskmates.model.WireName;
import org.deskmates.survey.school.rosters.RosterCsv.Line;
import org.deskmates.survey.school.rosters.RosterRows.Kind;
import org.deskmates.survey.school.timetable.reading.Times;

/** Reads a bulk export in 1EdTech's OneRoster 1.1 or 1.2 CSV binding. Fields not named here go no further. */
final class OneRoster {
    static final int MOST_FAULTS = 50;
    /** The standard's own limit. Ids of schools, classes and pupils must also fit a plan's. */
    private static final int ID_LENGTH = 255;

    private static final List<String> REQUIRED = List.of("orgs.csv", "classes.csv", "users.csv", "enrollments.csv");
    private static final Set<String> OTHER_ROLES =
            Set.of("administrator", "aide", "proctor", "guardian", "parent", "relative", "principal", "counselor");

    private final RosterZip zip;
    private final String teacherColumn;
    private final RosterDates dates;
    private final List<FieldError> faults = new ArrayList<>();

    OneRoster(RosterZip zip, String teacherColumn, LocalDate today) {
        dates = new RosterDates(today, this::fault);
        this.zip = zip;
        this.teacherColumn = teacherColumn;
    }

    void copyTo(RosterRows rows) {
        checkContents();
        if (zip.has("academicSessions.csv")) {
            RosterCsv.read(zip, "academicSessions.csv", List.of("sourcedId"), dates::noteTerm);
        }
        RosterCsv.read(
                zip,
                "orgs.csv",
                List.of("sourcedId", "name"),
                line -> rows.add(
                        Kind.ORGS,
                        row(line, id(line, "sourcedId"), name(line.get("name"), line), line.word("type"), live(line))));
        RosterCsv.read(
                zip, "classes.csv", List.of("sourcedId", "title", "schoolSourcedId"), line -> schoolClass(line, rows));
        List<String> userColumns = Stream.of("sourcedId", "givenName", "familyName", teacherColumn)
                .distinct()
                .toList();
        RosterCsv.read(zip, "users.csv", userColumns, line -> user(line, rows));
        if (zip.has("roles.csv")) {
            RosterCsv.read(zip, "roles.csv", List.of("userSourcedId", "role"), line -> {
                if (isLive(line)) {
                    // A role that has ended or not begun still tells an adult from a pupil, but opens no school.
                    String org = dates.of(line) == RosterDates.Time.PRESENT ? line.get("orgSourcedId") : "";
                    rows.add(Kind.ROLES, row(line, id(line, "userSourcedId"), line.word("role"), org));
                }
            });
        }
        RosterCsv.read(
                zip,
                "enrollments.csv",
                List.of("classSourcedId", "userSourcedId", "role"),
                line -> enrollment(line, rows));
        refuseIfFaulty();
    }

    private void checkContents() {
        if (zip.has("manifest.csv")) {
            RosterCsv.read(zip, "manifest.csv", List.of("propertyName", "value"), line -> {
                String file = line.word("propertyName").replace("file.", "") + ".csv";
                // Taken for a bulk file, a delta would remove everyone whom it does not mention.
                if (line.word("value").equals("delta") && (REQUIRED.contains(file) || file.equals("roles.csv"))) {
                    fault(
                            line.place(),
                            "marks " + file
                                    + " as a delta. Export the whole roster (bulk): only what differs is changed.");
                }
            });
        }
        REQUIRED.stream()
                .filter(file -> !zip.has(file))
                .forEach(file -> fault(file, "is missing from the zip. Export orgs, classes, users and enrollments."));
        refuseIfFaulty();
    }

    /** Periods that cannot be read cost a class its lessons, and not the district its roster. */
    private void schoolClass(Line line, RosterRows rows) {
        String title = name(line.get("title"), line);
        String subjects = line.get("subjects");
        boolean fits = line.get("location").length() <= Limits.NAME_LENGTH;
        String periods =
                Times.periods(line.get("periods")).stream().map(String::valueOf).collect(Collectors.joining(","));
        boolean unreadable = !line.get("periods").isEmpty() && (periods.isEmpty() || !fits);
        rows.add(
                Kind.CLASSES,
                row(
                        line,
                        id(line, "sourcedId"),
                        title,
                        id(line, "schoolSourcedId"),
                        live(line),
                        String.valueOf(dates.haveEnded(line.get("termSourcedIds"))),
                        subjects.isEmpty() || subjects.length() > Limits.NAME_LENGTH ? title : subjects,
                        fits ? line.get("location") : "",
                        unreadable ? RosterLessons.UNREADABLE : periods));
    }

    private void user(Line line, RosterRows rows) {
        String name = (preferred(line, "GivenName") + " " + preferred(line, "FamilyName")).strip();
        String login = line.word("enabledUser").equals("false")
                        || line.get(teacherColumn).length() > ID_LENGTH
                ? ""
                : line.get(teacherColumn);
        String email =
                line.word("role").equals("student") || line.get("email").length() > ID_LENGTH ? "" : line.word("email");
        rows.add(Kind.USERS, row(line, id(line, "sourcedId"), name(name, line), login, live(line), email));
        if (!line.word("role").isEmpty()) {
            rows.add(Kind.ROLES, row(line, line.get("sourcedId"), line.word("role"), line.get("orgSourcedIds")));
        }
    }

    private static String preferred(Line line, String column) {
        return line.get("preferred" + column).isEmpty() ? line.get(column) : line.get("preferred" + column);
    }

    private void enrollment(Line line, RosterRows rows) {
        String role = line.word("role");
        if (!isLive(line) || OTHER_ROLES.contains(role) || role.startsWith("ext:") || role.endsWith("administrator")) {
            return;
        }
        if (!role.equals("student") && !role.equals("teacher")) {
            fault(
                    line.place(),
                    "has the role " + quoted(role) + ". Use one of OneRoster's, such as student or teacher.");
        }
        rows.add(
                Kind.ENROLLMENTS,
                row(line, id(line, "classSourcedId"), id(line, "userSourcedId"), role, WireName.of(dates.of(line))));
    }

    private String live(Line line) {
        return String.valueOf(isLive(line));
    }

    private boolean isLive(Line line) {
        String status = line.word("status");
        if (!Set.of("", "active", "tobedeleted", "inactive").contains(status)) {
            fault(line.place(), "has the status " + quoted(status) + ". Leave it empty, or use active or tobedeleted.");
        }
        return status.isEmpty() || status.equals("active");
    }

    private String id(Line line, String column) {
        String id = line.get(column);
        if (id.isEmpty() || id.length() > ID_LENGTH) {
            fault(line.place(), "needs a " + column + " of 1 to " + ID_LENGTH + " characters.");
            return "";
        }

        return id;
    }

    /** Whatever has no name goes by its id. */
    private String name(String name, Line line) {
        if (name.length() > Limits.NAME_LENGTH) {
            fault(line.place(), "has a name of more than " + Limits.NAME_LENGTH + " characters. Shorten it.");
            return "";
        }
        return name.isEmpty() ? line.get("sourcedId") : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static List<String> row(Line line, String... values) {
        return Stream.concat(Stream.of(String.valueOf(line.number())), Stream.of(values))
                .toList();
    }

    static String quoted(String value) {
        return "\"" + value.substring(0, Math.min(value.length(), 40)) + "\"";
    }

    private void fault(String place, String message) {
        faults.add(new FieldError(place, message));
        if (faults.size() >= MOST_FAULTS) {
            refuseIfFaulty();
        }
    }

    private void refuseIfFaulty() {
        if (!faults.isEmpty()) {
            throw new ProblemException(Problem.invalid(faults));
        }
    }
}
