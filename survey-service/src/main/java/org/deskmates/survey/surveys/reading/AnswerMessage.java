package org.deskmates.survey.surveys.reading;

import org.deskmates.model.WireName;
import org.deskmates.survey.files.Message;

/** What there is to say about a file of answers. None of it says who chose whom. */
enum AnswerMessage implements Message {
    TOO_MANY_CHOICES,
    TOO_MANY_DOUBTS,
    UNKNOWN_QUESTION,
    UNPAIRED_POINTS,
    BAD_FIX,
    AMBIGUOUS,
    UNKNOWN,
    NEARLY,
    NAMELESS,
    BAD_POINTS,
    MISSING_POINTS,
    BY_CONTENT,
    COLUMN_IGNORED,
    READ_AS_REJECTION,
    SEVERAL_CLASSES,
    NO_ANSWERS,
    NO_ANSWER,
    ONLY_CHOSEN,
    ANSWERED_TWICE,
    MAYBE_SAME,
    READ_AS_SAME,
    CHOSE_SELF,
    CHOSE_TWICE,
    POINTS_FOR_NOBODY,
    NOT_TEN,
    POINTS_SHARED,
    TRANSPOSED;

    @Override
    public String key() {
        return "readings_" + WireName.of(this);
    }
}
