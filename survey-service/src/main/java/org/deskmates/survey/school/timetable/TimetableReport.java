package org.deskmates.survey.school.timetable;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an import changed or, in a dry run, would change.
 *
 * @param format {@code untis} or {@code table}
 * @param charts the pairs of class and room that have whole-class lessons
 * @param linesWithoutClass duties and meetings, which are left out
 * @param classesNotMatched their lessons are left out
 * @param roomsNotMatched names that fit several rooms; their lessons are listed without a room
 * @param splitCourses listed without a chart
 * @param coursesMatched split courses that the school has as classes of their own
 * @param teachersMatched codes that have an account, or get one because they are one
 */
public record TimetableReport(
        boolean dryRun,
        String format,
        LessonCounts lessons,
        int charts,
        int linesWithoutClass,
        Counted<NameMatch> classesMatched,
        Counted<NameInDoubt> classesNotMatched,
        Counted<NameMatch> roomsAdded,
        Counted<NameInDoubt> roomsNotMatched,
        Counted<CourseEntry> splitCourses,
        Counted<CourseEntry> coursesMatched,
        Counted<NameMatch> teachersMatched,
        Counted<String> teachersToMatch,
        List<String> warnings) {

    /** A lesson counts once for each class, room and period. One that has changed is removed and added. */
    public record LessonCounts(int total, int wholeClass, int added, int removed) {}

    /** How many there are, and the first thousand. */
    public record Counted<T>(int count, List<T> items) {
        private static final int MOST_LISTED = 1_000;

        static <T> Counted<T> of(Stream<T> items) {
            List<T> all = items.toList();
            return new Counted<>(all.size(), all.subList(0, Math.min(all.size(), MOST_LISTED)));
        }
    }

    /** A name in the file, and the id of its class, room or account. */
    public record NameMatch(String name, String id) {}

    /** A name in the file that fits none, or all of these ids. */
    public record NameInDoubt(String name, List<String> candidates) {}

    public record CourseEntry(
            List<String> classes,
            String subject,
            List<String> teachers,
            @JsonProperty("class") @Nullable String classId) {}
}
