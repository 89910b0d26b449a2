package org.deskmates.survey.school.rosters;

import static org.deskmates.survey.school.rosters.SheetColumns.BEGIN;
import static org.deskmates.survey.school.rosters.SheetColumns.CALLED;
import static org.deskmates.survey.school.rosters.SheetColumns.CLASS;
import static org.deskmates.survey.school.rosters.SheetColumns.CLASS_ID;
import static org.deskmates.survey.school.rosters.SheetColumns.EMAIL;
import static org.deskmates.survey.school.rosters.SheetColumns.END;
import static org.deskmates.survey.school.rosters.SheetColumns.FAMILY;
import static org.deskmates.survey.school.rosters.SheetColumns.GIVEN;
import static org.deskmates.survey.school.rosters.SheetColumns.ID;
import static org.deskmates.survey.school.rosters.SheetColumns.PREFERRED;
import static org.deskmates.survey.school.rosters.SheetColumns.PREFIX;
import static org.deskmates.survey.school.rosters.SheetColumns.PUPIL;
import static org.deskmates.survey.school.rosters.SheetColumns.ROLE;
import static org.deskmates.survey.school.rosters.SheetColumns.SCHOOL;
import static org.deskmates.survey.school.rosters.SheetColumns.SCHOOL_ID;
import static org.deskmates.survey.school.rosters.SheetColumns.STATUS;
import static org.deskmates.survey.school.rosters.SheetColumns.TEACHER;
import static org.deskmates.survey.school.rosters.SheetColumns.USERNAME;
import static org.deskmates.survey.school.rosters.SheetColumns.YEAR;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.model.Limits;
import org.deskmates.survey.files.tables.FullWidth;
import org.deskmates.survey.files.tables.Name;
import org.deskmates.survey.platform.pages.Naming;
import org.deskmates.survey.school.rosters.RosterCsv.Line;

/** Reads a roster that is one table, with a row for each pupil in each class. */
final class RosterSheet {
    private static final int MOST_CLASSES = 5_000;
    private static final Pattern BETWEEN_TEACHERS = Pattern.compile(" ?[,;] ?");

    private final RosterEntries entries;
    private final RosterDates dates;
    private final SheetIds ids;
    private final RosterFaults faults;
    /** By what the sheet says of a class, the key under which it is staged. */
    private final Map<List<String>, String> classKeys = new HashMap<>();

    private final Map<List<String>, String> keysById = new HashMap<>();
    private final Map<List<String>, String> namesById = new HashMap<>();
    private final Map<List<String>, String> madeUpIds = new HashMap<>();
    private final Set<List<String>> seen = new HashSet<>();
    private final Set<String> teachers = new HashSet<>();
    private boolean numbered;
    private boolean teachersUnderstood = true;

    RosterSheet(RosterEntries entries, RosterDates dates, SheetIds ids, RosterFaults faults) {
        this.entries = entries;
        this.dates = dates;
        this.ids = ids;
        this.faults = faults;
    }

    RosterReader.Scope read(RosterUpload upload) {
        SheetLines found = new SheetLines(faults);
        Map<Line, SheetColumns> lines = found.read(upload);
        numbered = lines.values().stream().anyMatch(columns -> columns.has(PUPIL + ID));
        dates.learnFrom(date -> lines.keySet()
                .forEach(line -> List.of(line.get(BEGIN), line.get(END)).forEach(date)));
        lines.forEach(this::read);
        if (!numbered) {
            faults.remarks().warn(RosterMessage.NO_NUMBERS);
        }
        if (!teachersUnderstood) {
            faults.remarks().warn(RosterMessage.TEACHERS_BY_NAME);
        }
        return new RosterReader.Scope(
                RosterFormat.SHEET,
                numbered,
                numbered && found.areWhole(),
                found.areWhole() && teachersUnderstood && !teachers.isEmpty());
    }

    private void read(Line line, SheetColumns columns) {
        String key = schoolClass(line, columns);
        if (key.isEmpty()) {
            return;
        }
        RosterDates.Time time = entries.isHere(line, STATUS) ? dates.of(line, BEGIN, END) : RosterDates.Time.PAST;
        String role = columns.has(ROLE) ? SheetColumns.ownerOf(line.get(ROLE)) : PUPIL;
        if (role.equals(TEACHER)) {
            teachers(line, PUPIL, key, time);
        } else if (!role.equals(PUPIL)) {
            faults.add(line.place(), RosterMessage.BAD_ROLE, line.get(ROLE));
        } else {
            pupil(line, key, time);
            teachers(line, TEACHER, key, time);
        }
    }

    /** Empty after a fault. */
    private String schoolClass(Line line, SheetColumns columns) {
        String name = columns.all(CLASS).stream()
                .map(column -> column < line.values().size()
                        ? FullWidth.narrowed(line.values().get(column).replace('\n', ' '))
                        : "")
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
        // Every year has a class "A".
        String full = name.matches("\\p{L}") ? line.get(YEAR) + name : name;
        boolean hasSchool = columns.has(SCHOOL) || columns.has(SCHOOL_ID);
        if ((name.isEmpty() && line.get(CLASS_ID).isEmpty())
                || (hasSchool && line.first(SCHOOL, SCHOOL_ID).isEmpty())) {
            faults.add(line.place(), RosterMessage.NO_CLASS);
            return "";
        }
        return classKeys.computeIfAbsent(
                List.of(line.get(SCHOOL_ID), line.get(SCHOOL), line.get(CLASS_ID), full), said -> addClass(line, full));
    }

    private String addClass(Line line, String name) {
        if (classKeys.size() >= MOST_CLASSES) {
            throw faults.last(line.place(), RosterMessage.TOO_MANY_CLASSES, MOST_CLASSES);
        }
        List<SheetIds.Named> schools = ids.school(statedId(line, SCHOOL_ID), line.get(SCHOOL));
        if (schools.size() != 1) {
            throw faults.last(line.place(), RosterMessage.WHICH_SCHOOL);
        }
        SheetIds.Named school = schools.get(0);
        List<SheetIds.Named> classes = ids.schoolClass(school.id(), statedId(line, CLASS_ID), name);
        if (classes.size() != 1) {
            faults.add(line.place(), RosterMessage.WHICH_CLASS, name);
            return "";
        }
        SheetIds.Named found = classes.get(0);
        if (line.get(CLASS_ID).isEmpty()) {
            String other = namesById.computeIfAbsent(List.of(school.id(), found.id()), id -> name);
            if (!SheetIds.plain(other).equals(SheetIds.plain(name))) {
                faults.add(line.place(), RosterMessage.SAME_CLASS, name, other);
                return "";
            }
        }
        String key = "class " + keysById.size();
        String earlier = keysById.putIfAbsent(List.of(school.id(), found.id()), key);
        if (earlier != null) {
            return earlier;
        }
        entries.org(line, school.id(), school.name(), "school", true);
        entries.schoolClass(line, key, found.name(), school.id(), true, false, new RosterEntries.Meeting("", "", ""));
        entries.classId(line, key, found.id());
        return key;
    }

    private String statedId(Line line, String field) {
        String id = line.get(field).isEmpty() ? "" : entries.id(line, field);
        if (!id.isEmpty() && !Naming.isId(id)) {
            faults.add(line.place(), RosterMessage.NO_ID, line.heading(field), Limits.ID_LENGTH);
        }
        return id;
    }

    private void pupil(Line line, String key, RosterDates.Time time) {
        String name = name(line, PUPIL);
        if (name.isEmpty()) {
            if (!line.get(PUPIL + ID).isEmpty()
                    || line.first(TEACHER, TEACHER + ID, TEACHER + EMAIL).isEmpty()) {
                faults.add(line.place(), RosterMessage.NO_NAME);
            }
            return;
        }
        // A pupil may have a row for each teacher. Without numbers, any other second row may be a namesake.
        if (!numbered && !seen.add(List.of(key, name, line.first(TEACHER + ID, TEACHER + EMAIL, TEACHER)))) {
            faults.add(line.place(), RosterMessage.NAMESAKES, name);
        }
        String id = numbered
                ? entries.id(line, PUPIL + ID)
                : madeUpIds.computeIfAbsent(
                        List.of(key, name), pupil -> UUID.randomUUID().toString());
        entries.user(line, id, name, "", true, "");
        entries.enrol(line, key, id, "student", time);
    }

    private void teachers(Line line, String whose, String key, RosterDates.Time time) {
        String named = name(line, whose);
        String emails = line.get(whose + EMAIL).isEmpty() && named.contains("@") ? named : line.get(whose + EMAIL);
        String logins = switch (entries.teacherColumn().toLowerCase(Locale.ROOT)) {
            case "email" -> emails;
            case "username" -> line.get(whose + USERNAME);
            default -> line.first(whose + ID, whose + USERNAME);
        };
        List<String> addresses = BETWEEN_TEACHERS
                .splitAsStream(emails.toLowerCase(Locale.ROOT))
                .filter(text -> text.contains("@"))
                .toList();
        List<String> accounts = logins.isEmpty() || logins.equals(emails)
                ? addresses
                : BETWEEN_TEACHERS
                        .splitAsStream(logins)
                        .filter(login -> !login.isEmpty())
                        .toList();
        teachersUnderstood &= !accounts.isEmpty() || (named.isEmpty() && emails.isEmpty());
        for (int i = 0; i < accounts.size(); i++) {
            String account = accounts.get(i);
            if (teachers.add(account)) {
                entries.user(
                        line,
                        RosterRows.STAFF + account,
                        accounts.size() == 1 && !named.contains("@") ? named : "",
                        account,
                        true,
                        addresses.size() == accounts.size() ? addresses.get(i) : "");
            }
            entries.enrol(line, key, RosterRows.STAFF + account, "teacher", time);
        }
    }

    /** Beside a first name, "Name" and "Nom" are the surname; beside a surname, "Nombre" is the first name. */
    private static String name(Line line, String whose) {
        String whole = line.get(whose);
        String family = line.get(whose + FAMILY);
        String preferred = line.get(whose + PREFERRED);
        if (preferred.endsWith(" " + (family.isEmpty() ? whole : family))) {
            return preferred;
        }
        // Which words of a whole name a preferred one would replace cannot be told.
        boolean undivided = whole.contains(" ")
                && line.first(whose + CALLED, whose + GIVEN, whose + FAMILY).isEmpty();
        String given = undivided ? "" : line.first(whose + PREFERRED, whose + CALLED, whose + GIVEN);
        boolean isWhole = given.isEmpty() == family.isEmpty()
                ? given.isEmpty()
                : (" " + whole.replace(',', ' ') + " ").contains(" " + given + family + " ")
                        && !whole.equals(given + family);
        if (isWhole) {
            return whole.contains("@") ? whole : Name.of(whole).text();
        }
        return Stream.of(given.isEmpty() ? whole : given, line.get(whose + PREFIX), family.isEmpty() ? whole : family)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
