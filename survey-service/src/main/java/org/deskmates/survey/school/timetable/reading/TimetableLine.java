package org.deskmates.survey.school.timetable.reading;

import java.util.List;

/**
 * One period of a lesson, in the file's own words. Any text may be empty.
 *
 * @param lesson the number that the file gives to all lines of one lesson
 * @param classes one name or a list; only the school's own names tell which
 * @param rooms likewise
 */
public record TimetableLine(
        String lesson, String classes, List<String> teachers, String subject, String rooms, int day, int period) {}
