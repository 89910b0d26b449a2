package org.deskmates.survey.school.timetable;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deskmates.survey.school.timetable.reading.TimetableLine;
import org.jspecify.annotations.Nullable;

/**
 * Tells the whole-class lessons: those that have a room and one class, which in none of the lesson's periods is also in
 * another room.
 */
final class WholeClasses {
    /** A lesson's number or, in a file without numbers, what its rows have in common. */
    private record Identity(String number, Set<Sitting.Group> classes, String subject, List<String> teachers) {}

    private record Moment(Sitting.Group group, int time) {}

    private record Meeting(Sitting.@Nullable Place place, int time, String subject, List<String> teachers) {
        static Meeting of(Sitting sitting) {
            TimetableLine line = sitting.line();
            return new Meeting(sitting.place(), sitting.time(), line.subject(), line.teachers());
        }
    }

    private final Map<Meeting, Set<Sitting.Group>> together = new HashMap<>();
    private final Map<Identity, Set<Sitting.Group>> classes = new HashMap<>();
    private final Set<Identity> split = new HashSet<>();

    WholeClasses(List<Sitting> sittings) {
        Map<Moment, Set<Sitting.Place>> places = new HashMap<>();
        for (Sitting sitting : sittings) {
            together.computeIfAbsent(Meeting.of(sitting), unused -> new HashSet<>())
                    .add(sitting.group());
            Set<Sitting.Place> rooms =
                    places.computeIfAbsent(new Moment(sitting.group(), sitting.time()), unused -> new HashSet<>());
            if (sitting.place() != null) {
                rooms.add(sitting.place());
            }
        }
        for (Sitting sitting : sittings) {
            Identity lesson = identity(sitting);
            classes.computeIfAbsent(lesson, unused -> new HashSet<>()).add(sitting.group());
            if (places.getOrDefault(new Moment(sitting.group(), sitting.time()), Set.of())
                            .size()
                    > 1) {
                split.add(lesson);
            }
        }
    }

    private Identity identity(Sitting sitting) {
        TimetableLine line = sitting.line();
        return line.lesson().isEmpty()
                ? new Identity("", classesWith(sitting), line.subject(), line.teachers())
                : new Identity(line.lesson(), Set.of(), "", List.of());
    }

    /** The classes that have this period together, this one included. */
    Set<Sitting.Group> classesWith(Sitting sitting) {
        return together.getOrDefault(Meeting.of(sitting), Set.of());
    }

    /** Whether its lesson keeps one class to itself. The period may still lack a room. */
    boolean isUndivided(Sitting sitting) {
        Identity lesson = identity(sitting);
        return classes.getOrDefault(lesson, Set.of()).size() == 1 && !split.contains(lesson);
    }
}
