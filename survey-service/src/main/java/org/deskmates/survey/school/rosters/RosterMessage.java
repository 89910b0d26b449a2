package org.deskmates.survey.school.rosters;

import org.deskmates.model.WireName;
import org.deskmates.survey.files.Message;

/** What there is to say about a roster. A fault reads on from the name of its file and row. */
enum RosterMessage implements Message {
    UNKNOWN_FORMAT,
    UNREADABLE,
    DAMAGED_ZIP,
    DAMAGED_FILE,
    MISSING_FILE,
    DOUBLE_FILE,
    FILE_TOO_LARGE,
    SHEET_TOO_LARGE,
    BAD_ENCODING,
    NO_COLUMN,
    DOUBLE_COLUMN,
    ABOVE_HEADINGS,
    TOO_MANY_ROWS,
    TOO_MANY_CLASSES,
    RAGGED_ROW,
    LONG_ROW,
    STRAY_QUOTE,
    DELTA,
    NO_ID,
    LONG_ID,
    DOT_ID,
    ROUNDED_ID,
    REPEATED_ID,
    LOST_ZEROS,
    LONG_NAME,
    NO_NAME,
    NO_CLASS,
    NAMESAKES,
    WHICH_SCHOOL,
    WHICH_CLASS,
    SAME_CLASS,
    BAD_ROLE,
    UNKNOWN_ROLE,
    BAD_STATUS,
    BAD_DATE,
    DOUBTFUL_DATE,
    UNKNOWN_SCHOOL,
    UNKNOWN_CLASS,
    UNKNOWN_USER,
    NOBODY,
    OTHER_SCHOOL,
    OUTDATED,
    // Warnings
    PAST_ENROLMENTS,
    FUTURE_ENROLMENTS,
    ENDED_CLASSES,
    ALL_TERMS_ENDED,
    TWIN_CLASSES,
    ARCHIVED_BY_HAND,
    CONTRADICTIONS,
    NO_TEACHER,
    OVERSIZED,
    NO_LESSONS,
    ROOMS_IN_DOUBT,
    ZEROS_RESTORED,
    NEW_IDS,
    STATUS_IGNORED,
    NAMELESS,
    NO_NUMBERS,
    TEACHERS_BY_NAME,
    COLUMNS_IGNORED,
    SHEET_IGNORED;

    @Override
    public String key() {
        return "rosters_" + WireName.of(this);
    }
}
