package org.deskmates.survey.school.lists;

import org.deskmates.model.WireName;
import org.deskmates.survey.files.Message;

/** What there is to say about a list of pupils. */
public enum ListMessage implements Message {
    TOO_MANY_PUPILS,
    NO_NAMES,
    NOT_A_NAME,
    SHEET_IGNORED,
    SAME_NAME;

    @Override
    public String key() {
        return "lists_" + WireName.of(this);
    }
}
