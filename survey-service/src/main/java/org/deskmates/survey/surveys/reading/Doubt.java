package org.deskmates.survey.surveys.reading;

import java.util.List;

/**
 * Something in a file that only the teacher can settle. The key is its cell, such as {@code F8}. A fix for that key
 * is a pupil's id, {@link #NEW_PUPIL} or {@link #SKIP}; for points it is a number or {@link #SKIP}.
 */
public record Doubt(String key, Kind kind, int row, String text, List<ListedPupil> candidates, String message) {
    public static final String SKIP = "*skip";
    public static final String NEW_PUPIL = "*new";

    public enum Kind {
        AMBIGUOUS_NAME,
        UNKNOWN_NAME,
        POINTS
    }
}
