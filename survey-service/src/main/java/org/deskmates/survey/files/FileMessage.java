package org.deskmates.survey.files;

import org.deskmates.model.WireName;

/** What there is to say about any file. */
public enum FileMessage implements Message {
    EMPTY,
    TOO_LARGE,
    TOO_MANY_CELLS,
    TOO_MANY_SHEETS,
    TOO_WIDE,
    CELL_TOO_LONG,
    OTHER_FORMAT,
    PASSWORD,
    NO_TABLE,
    TOO_MUCH_MARKUP,
    NOT_TEXT,
    BAD_BYTES,
    DAMAGED,
    OPEN_QUOTE,
    CODE_PAGE,
    ROW_IGNORED;

    @Override
    public String key() {
        return "files_" + WireName.of(this);
    }
}
