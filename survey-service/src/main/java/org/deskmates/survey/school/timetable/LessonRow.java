package org.deskmates.survey.school.timetable;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One period of a lesson, for one class in one room.
 *
 * @param teachers their codes, in order
 * @param whole whether it is a whole-class lesson, which gets a chart
 */
record LessonRow(
        String classId,
        String subject,
        List<String> teachers,
        @Nullable String room,
        int day,
        int period,
        boolean whole) {}
