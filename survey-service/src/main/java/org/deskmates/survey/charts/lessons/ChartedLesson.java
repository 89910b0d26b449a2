package org.deskmates.survey.charts.lessons;

import java.util.List;
import java.util.Optional;
import org.deskmates.survey.charts.ChartPath;
import org.jspecify.annotations.Nullable;

/**
 * One period of a lesson, with its chart. Day 1 is Monday.
 *
 * @param place rises through the week
 * @param whole whether the whole class is in the room; only then can it have a chart
 */
public record ChartedLesson(
        long place,
        String school,
        String classId,
        String className,
        String subject,
        List<String> teachers,
        @Nullable String room,
        @Nullable String roomName,
        int day,
        int period,
        boolean whole,
        @Nullable String chart) {
    public Optional<ChartPath> chartPath() {
        return Optional.ofNullable(chart).map(id -> new ChartPath(school, classId, id));
    }

    /** Each once, in the order in which they are first needed. */
    public static List<ChartPath> charts(List<ChartedLesson> lessons) {
        return lessons.stream()
                .flatMap(lesson -> lesson.chartPath().stream())
                .distinct()
                .toList();
    }
}
