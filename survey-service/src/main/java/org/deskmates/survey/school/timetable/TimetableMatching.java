package org.deskmates.survey.school.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.survey.school.timetable.reading.TimetableLine;
import org.jspecify.annotations.Nullable;

/** Lays a timetable's lines beside a school's classes and rooms, and works out the lessons to store. */
final class TimetableMatching {
    private final NameIndex classes;
    private final RoomMatching rooms;
    private final Map<String, Sitting.Group> groups = new TreeMap<>();
    private final Map<String, Sitting.Group> spellings = new HashMap<>();
    private final Map<String, List<Sitting.Place>> roomCells = new HashMap<>();
    private final List<LessonRow> lessons = new ArrayList<>();
    private final List<TimetableReport.CourseEntry> courses = new ArrayList<>();

    TimetableMatching(List<TimetableLine> lines, List<NameIndex.Named> schoolClasses, RoomMatching rooms) {
        this.classes = NameIndex.ofClasses(schoolClasses);
        this.rooms = rooms;
        List<Sitting> sittings = lines.stream().flatMap(this::sittings).toList();
        WholeClasses whole = new WholeClasses(sittings);
        Map<Courses.Course, List<Sitting>> others = new LinkedHashMap<>();
        IdentityHashMap<Set<Sitting.Group>, List<String>> names = new IdentityHashMap<>();
        for (Sitting sitting : sittings) {
            String id = sitting.group().id();
            if (id != null && whole.isUndivided(sitting)) {
                lessons.add(sitting.as(id, true));
            } else {
                List<String> together = names.computeIfAbsent(
                        whole.classesWith(sitting),
                        all -> all.stream().map(Sitting.Group::name).sorted().toList());
                TimetableLine line = sitting.line();
                others.computeIfAbsent(
                                new Courses.Course(together, line.subject(), line.teachers()),
                                unused -> new ArrayList<>())
                        .add(sitting);
            }
        }
        Set<String> spokenFor = groups.values().stream()
                .map(Sitting.Group::id)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Map<Courses.Course, String> own = Courses.match(others, classes, spokenFor);
        others.forEach((course, periods) -> place(course, periods, own.get(course)));
    }

    private Stream<Sitting> sittings(TimetableLine line) {
        List<Sitting.Place> places = roomCells.computeIfAbsent(
                line.rooms(),
                cell -> rooms.namesIn(cell).stream().map(this::place).toList());
        return classes.namesIn(line.classes()).stream()
                .map(name -> groups.computeIfAbsent(name, this::group))
                .flatMap(group -> places.isEmpty()
                        ? Stream.of(new Sitting(line, group, null))
                        : places.stream().map(place -> new Sitting(line, group, place)));
    }

    private Sitting.Place place(String name) {
        String id = rooms.idOf(name);
        return new Sitting.Place(id == null ? name : id, id);
    }

    private Sitting.Group group(String name) {
        List<NameIndex.Named> found = classes.find(name);
        String id = found.size() == 1 ? found.get(0).id() : null;
        return spellings.computeIfAbsent(
                id == null ? "?" + classes.key(name) : "=" + id, unused -> new Sitting.Group(name, id));
    }

    private void place(Courses.Course course, List<Sitting> periods, @Nullable String ownClass) {
        int before = lessons.size();
        for (Sitting sitting : periods) {
            String id = ownClass != null ? ownClass : sitting.group().id();
            if (id != null) {
                lessons.add(sitting.as(id, ownClass != null));
            }
        }
        if (lessons.size() > before) {
            courses.add(
                    new TimetableReport.CourseEntry(course.classes(), course.subject(), course.teachers(), ownClass));
        }
    }

    /** Teachers who share a class, a subject, a room and a period share a lesson. */
    List<LessonRow> lessons() {
        Map<LessonRow, List<LessonRow>> same = lessons.stream()
                .collect(Collectors.groupingBy(
                        lesson -> with(lesson, List.of(), false), LinkedHashMap::new, Collectors.toList()));
        return same.values().stream()
                .map(parts -> with(
                        parts.get(0),
                        parts.stream()
                                .flatMap(part -> part.teachers().stream())
                                .distinct()
                                .sorted()
                                .toList(),
                        parts.stream().anyMatch(LessonRow::whole)))
                .toList();
    }

    private static LessonRow with(LessonRow lesson, List<String> teachers, boolean whole) {
        return new LessonRow(
                lesson.classId(), lesson.subject(), teachers, lesson.room(), lesson.day(), lesson.period(), whole);
    }

    /** Each name of a class in the file, with the ids that it fits. */
    Map<String, List<String>> classes() {
        Map<String, List<String>> found = new TreeMap<>();
        groups.keySet()
                .forEach(name -> found.put(
                        name,
                        classes.find(name).stream().map(NameIndex.Named::id).toList()));
        return found;
    }

    List<TimetableReport.CourseEntry> courses() {
        return courses.stream()
                .sorted(Comparator.comparing((TimetableReport.CourseEntry course) ->
                                course.classes().get(0))
                        .thenComparing(TimetableReport.CourseEntry::subject))
                .toList();
    }
}
