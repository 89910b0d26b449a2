package org.deskmates.survey.school.timetable;

import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.rooms.RoomRepository;
import org.deskmates.survey.school.timetable.TimetableReport.Counted;
import org.deskmates.survey.school.timetable.TimetableReport.NameInDoubt;
import org.deskmates.survey.school.timetable.TimetableReport.NameMatch;
import org.deskmates.survey.school.timetable.reading.TimetableFile;

/** Replaces a school's lessons in one transaction, and writes only what differs. */
@Singleton
public class Timetables {
    private static final int SCHOOL_DAYS = 5;

    /** A class as a roster has it: one room, which may be empty, and periods without a weekday. */
    public record DailyClass(String id, String subject, List<String> teachers, String room, List<Integer> periods) {}

    private final Database database;
    private final TimetableRepository repository;
    private final RoomRepository rooms;
    private final TeacherCodes codes;
    private final AuditLog audit;
    private final Event<TimetableChanged> changed;

    Timetables(
            Database database,
            TimetableRepository repository,
            RoomRepository rooms,
            TeacherCodes codes,
            AuditLog audit,
            Event<TimetableChanged> changed) {
        this.database = database;
        this.repository = repository;
        this.rooms = rooms;
        this.codes = codes;
        this.audit = audit;
        this.changed = changed;
    }

    public TimetableReport replace(Caller caller, String school, TimetableFile file, boolean dryRun) {
        return database.inTransaction(() -> {
            RoomMatching places = lock(school);
            TimetableMatching matching = new TimetableMatching(file.lines(), repository.holdClasses(school), places);
            List<LessonRow> lessons = matching.lessons();
            LessonChanges changes = LessonChanges.byFile(repository.of(school), lessons);
            Set<String> teachers = lessons.stream()
                    .flatMap(lesson -> lesson.teachers().stream())
                    .collect(Collectors.toCollection(TreeSet::new));
            if (!dryRun) {
                apply(school, changes, places);
                if (!changes.isEmpty()) {
                    audit.record(caller, AuditLog.Action.IMPORT_TIMETABLE, school, null);
                }
            }
            Map<String, String> accounts = codes.matchExact(caller, school, teachers, dryRun);
            List<LessonRow> whole = lessons.stream().filter(LessonRow::whole).toList();
            Map<String, List<String>> classes = matching.classes();
            List<TimetableReport.CourseEntry> courses = matching.courses();
            return new TimetableReport(
                    dryRun,
                    file.format().toString(),
                    new TimetableReport.LessonCounts(
                            lessons.size(),
                            whole.size(),
                            changes.added().size(),
                            changes.removed().size()),
                    (int) whole.stream()
                            .map(lesson -> Arrays.asList(lesson.classId(), lesson.room()))
                            .distinct()
                            .count(),
                    file.linesWithoutClass(),
                    Counted.of(classes.entrySet().stream()
                            .filter(found -> found.getValue().size() == 1)
                            .map(found -> new NameMatch(
                                    found.getKey(), found.getValue().get(0)))),
                    inDoubt(classes),
                    Counted.of(places.toAdd(lessons).stream().map(room -> new NameMatch(room.name(), room.id()))),
                    inDoubt(places.ambiguous()),
                    Counted.of(courses.stream().filter(course -> course.classId() == null)),
                    Counted.of(courses.stream().filter(course -> course.classId() != null)),
                    Counted.of(
                            accounts.entrySet().stream().map(match -> new NameMatch(match.getKey(), match.getValue()))),
                    Counted.of(teachers.stream().filter(code -> !accounts.containsKey(code))),
                    file.warnings());
        });
    }

    private static Counted<NameInDoubt> inDoubt(Map<String, List<String>> ids) {
        return Counted.of(ids.entrySet().stream()
                .filter(found -> found.getValue().size() != 1)
                .map(found -> new NameInDoubt(found.getKey(), found.getValue())));
    }

    /** Removes the lessons that a file brought. Rooms, charts and matched codes stay. */
    public void remove(Caller caller, String school) {
        database.atomically(() -> {
            RoomMatching places = lock(school);
            LessonChanges changes = LessonChanges.byFile(repository.of(school), List.of());
            if (!changes.isEmpty()) {
                apply(school, changes, places);
                audit.record(caller, AuditLog.Action.IMPORT_TIMETABLE, school, null);
            }
        });
    }

    /** Within the roster's transaction, after its classes are stored. Each period is on every day from Monday to Friday. */
    public RosterLessonCounts replaceFromRoster(String school, List<DailyClass> classes, boolean dryRun) {
        RoomMatching places = dryRun ? new RoomMatching(rooms.all(school)) : lock(school);
        List<LessonRow> lessons = new ArrayList<>();
        for (DailyClass daily : classes) {
            String room = daily.room().isEmpty() ? null : places.idOf(daily.room());
            for (int day = 1; day <= SCHOOL_DAYS; day++) {
                for (int period : daily.periods()) {
                    lessons.add(new LessonRow(
                            daily.id(), daily.subject(), daily.teachers(), room, day, period, room != null));
                }
            }
        }
        LessonChanges changes = LessonChanges.byRoster(repository.of(school), lessons);
        if (!dryRun && !changes.isEmpty()) {
            apply(school, changes, places);
        }
        return new RosterLessonCounts(
                changes.added().size(),
                changes.removed().size(),
                places.toAdd(changes.added()).size(),
                places.ambiguous().size());
    }

    public record RosterLessonCounts(int added, int removed, int roomsAdded, int roomsInDoubt) {
        public static final RosterLessonCounts NONE = new RosterLessonCounts(0, 0, 0, 0);

        public RosterLessonCounts plus(RosterLessonCounts more) {
            return new RosterLessonCounts(
                    added + more.added,
                    removed + more.removed,
                    roomsAdded + more.roomsAdded,
                    roomsInDoubt + more.roomsInDoubt);
        }
    }

    /** The lock of the school's rooms, which also lets its imports take turns. */
    private RoomMatching lock(String school) {
        rooms.lock(school);
        return new RoomMatching(rooms.all(school));
    }

    private void apply(String school, LessonChanges changes, RoomMatching places) {
        places.toAdd(changes.added()).forEach(room -> rooms.addUndrawn(school, room.id(), room.name()));
        repository.remove(changes.removed());
        repository.add(school, changes.added(), changes.fromRoster());
        if (!changes.classes().isEmpty()) {
            changed.fire(new TimetableChanged(school, changes.classes()));
        }
    }
}
