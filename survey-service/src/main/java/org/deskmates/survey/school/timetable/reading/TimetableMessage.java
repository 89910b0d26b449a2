package org.deskmates.survey.school.timetable.reading;

import org.deskmates.model.WireName;
import org.deskmates.survey.files.Message;

/** What there is to say about a timetable's file. */
enum TimetableMessage implements Message {
    NO_LESSONS,
    TOO_LARGE,
    UNKNOWN_FORMAT,
    MISSING_COLUMN,
    DOUBLE_COLUMN,
    LINE,
    LINE_OF_SHEET,
    MORE_FAULTS,
    BAD_NUMBER,
    BAD_DAY,
    BAD_PERIOD,
    TOO_FEW_FIELDS,
    TOO_MANY_FIELDS,
    TOO_LONG,
    BAD_TEACHER,
    NO_CLASS,
    NO_ROOMS,
    LINE_IGNORED,
    SHEET_IGNORED;

    @Override
    public String key() {
        return "timetable_" + WireName.of(this);
    }
}
