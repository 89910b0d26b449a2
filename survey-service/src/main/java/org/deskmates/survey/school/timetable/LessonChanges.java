package org.deskmates.survey.school.timetable;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The difference between a school's stored lessons and those of a file or a roster. Each replaces only its own, but a
 * class has the lessons of one of them, and the file wins: it knows the weekdays.
 *
 * @param classes those that had or now have lessons
 */
record LessonChanges(List<LessonRow> added, List<Long> removed, List<String> classes, boolean fromRoster) {
    static LessonChanges byFile(List<TimetableRepository.Stored> stored, List<LessonRow> wanted) {
        Set<String> inFile = wanted.stream().map(LessonRow::classId).collect(Collectors.toSet());
        return between(
                stored.stream()
                        .filter(old -> !old.fromRoster()
                                || inFile.contains(old.lesson().classId()))
                        .toList(),
                wanted,
                false);
    }

    static LessonChanges byRoster(List<TimetableRepository.Stored> stored, List<LessonRow> wanted) {
        Set<String> inFile = stored.stream()
                .filter(old -> !old.fromRoster())
                .map(old -> old.lesson().classId())
                .collect(Collectors.toSet());
        return between(
                stored.stream().filter(TimetableRepository.Stored::fromRoster).toList(),
                wanted.stream()
                        .filter(lesson -> !inFile.contains(lesson.classId()))
                        .toList(),
                true);
    }

    private static LessonChanges between(
            List<TimetableRepository.Stored> replaced, List<LessonRow> wanted, boolean fromRoster) {
        Set<LessonRow> missing = new LinkedHashSet<>(wanted);
        Set<String> classes = wanted.stream().map(LessonRow::classId).collect(Collectors.toCollection(TreeSet::new));
        List<Long> removed = new ArrayList<>();
        for (TimetableRepository.Stored old : replaced) {
            classes.add(old.lesson().classId());
            if (old.fromRoster() != fromRoster || !missing.remove(old.lesson())) {
                removed.add(old.id());
            }
        }
        return new LessonChanges(List.copyOf(missing), removed, List.copyOf(classes), fromRoster);
    }

    boolean isEmpty() {
        return added.isEmpty() && removed.isEmpty();
    }
}
