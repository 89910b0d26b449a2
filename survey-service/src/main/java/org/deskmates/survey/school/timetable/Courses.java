package org.deskmates.survey.school.timetable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the courses that the school has as classes of their own, by names such as "Q1 M-LK1" and "9 F6 MUL". */
final class Courses {
    /** The pupils of these classes who take a subject with these teachers. */
    record Course(List<String> classes, String subject, List<String> teachers) {}

    /** A lower rank is a fuller name. */
    private record Claim(Course course, int rank) {}

    private Courses() {}

    /**
     * The class of each course that has one. Where a name fits courses that cannot be the same pupils, it is nobody's.
     *
     * @param spokenFor the classes that the timetable itself names
     */
    static Map<Course, String> match(Map<Course, List<Sitting>> courses, NameIndex classes, Set<String> spokenFor) {
        Map<String, List<Claim>> claims = new HashMap<>();
        for (Course course : courses.keySet()) {
            List<List<String>> names = names(course);
            for (int rank = 0; rank < names.size(); rank++) {
                List<String> found = names.get(rank).stream()
                        .flatMap(name -> classes.find(name).stream())
                        .map(NameIndex.Named::id)
                        .filter(id -> !spokenFor.contains(id))
                        .distinct()
                        .toList();
                if (found.size() == 1) {
                    claims.computeIfAbsent(found.get(0), unused -> new ArrayList<>())
                            .add(new Claim(course, rank));
                }
                if (!found.isEmpty()) {
                    break;
                }
            }
        }
        Map<Course, String> matched = new HashMap<>();
        claims.forEach((id, rivals) -> {
            int best = rivals.stream().mapToInt(Claim::rank).min().orElseThrow();
            List<Course> closest = rivals.stream()
                    .filter(claim -> claim.rank() == best)
                    .map(Claim::course)
                    .toList();
            if (closest.stream().map(Course::classes).distinct().count() == 1
                    && isInOneRoomAtATime(
                            closest.stream().flatMap(course -> courses.getOrDefault(course, List.of()).stream()))) {
                closest.forEach(course -> matched.put(course, id));
            }
        });
        return matched;
    }

    private static boolean isInOneRoomAtATime(Stream<Sitting> sittings) {
        return sittings
                .filter(sitting -> sitting.place() != null)
                .collect(Collectors.groupingBy(Sitting::time, Collectors.mapping(Sitting::place, Collectors.toSet())))
                .values()
                .stream()
                .allMatch(places -> places.size() == 1);
    }

    /** What a course may be called, from the fullest names to the barest. */
    private static List<List<String>> names(Course course) {
        String subject = course.subject();
        if (subject.isEmpty()) {
            return List.of();
        }
        List<String> years = course.classes().stream()
                .map(name -> name.replaceFirst("\\D.*", ""))
                .distinct()
                .toList();
        // One class's name does not stand for a course that others share.
        List<String> own = List.of(String.join(" ", course.classes()));
        List<String> year = years.size() == 1 && !years.get(0).isEmpty() ? years : List.of();
        return List.of(
                withTeacher(beside(own, subject), course),
                withTeacher(beside(year, subject), course),
                beside(own, subject),
                beside(year, subject),
                withTeacher(List.of(subject), course),
                List.of(subject));
    }

    private static List<String> beside(List<String> classes, String subject) {
        return classes.stream()
                .flatMap(name -> Stream.of(name + " " + subject, subject + " " + name))
                .toList();
    }

    private static List<String> withTeacher(List<String> names, Course course) {
        return names.stream()
                .flatMap(name -> course.teachers().stream().map(code -> name + " " + code))
                .toList();
    }
}
