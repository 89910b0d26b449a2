package org.deskmates.events;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.deskmates.model.Layout;
import org.deskmates.model.LayoutKey;
import org.deskmates.model.Room;
import org.jspecify.annotations.Nullable;

/**
 * One chart for timetabling systems: the lessons that use it, and who sits where from today on.
 *
 * @param publications the last published first; on any day, the first whose dates include it holds
 */
public record LessonsPublished(
        String school, String classId, String chart, long revision, List<Lesson> lessons, List<Seats> publications) {
    /** Day 1 is Monday. */
    public record Lesson(String subject, List<String> teachers, String room, int day, int period) {}

    public record Seats(
            String planId,
            Room room,
            @Nullable LocalDate validFrom,
            @Nullable LocalDate validUntil,
            List<Layout.Place> seats) {
        public Seats among(Predicate<String> pupils) {
            return new Seats(
                    planId,
                    room,
                    validFrom,
                    validUntil,
                    seats.stream().filter(place -> pupils.test(place.pupil())).toList());
        }
    }

    /** The key of its record, {@code school/class/chart}, spelt as a {@link LayoutKey} is. */
    public String key() {
        return new LayoutKey(school, classId, chart).toString();
    }

    public LessonsPublished revised(long number) {
        return new LessonsPublished(school, classId, chart, number, lessons, publications);
    }

    public LessonsPublished among(Predicate<String> pupils) {
        return new LessonsPublished(
                school,
                classId,
                chart,
                revision,
                lessons,
                publications.stream().map(one -> one.among(pupils)).toList());
    }
}
