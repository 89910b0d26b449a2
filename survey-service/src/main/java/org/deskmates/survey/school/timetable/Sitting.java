package org.deskmates.survey.school.timetable;

import org.deskmates.survey.school.timetable.reading.Times;
import org.deskmates.survey.school.timetable.reading.TimetableLine;
import org.jspecify.annotations.Nullable;

/** One class of a timetable's line in one of its rooms, with both looked up. */
record Sitting(TimetableLine line, Group group, @Nullable Place place) {
    /** A class, by the first name that the file has for it. It has an id where the school has exactly one such. */
    record Group(String name, @Nullable String id) {}

    /** A room. One whose name is ambiguous has no id, but is another room all the same. */
    record Place(String key, @Nullable String id) {}

    int time() {
        return line.day() * (Times.LAST_PERIOD + 1) + line.period();
    }

    @Nullable
    String room() {
        return place == null ? null : place.id();
    }

    LessonRow as(String classId, boolean whole) {
        return new LessonRow(
                classId, line.subject(), line.teachers(), room(), line.day(), line.period(), whole && room() != null);
    }
}
