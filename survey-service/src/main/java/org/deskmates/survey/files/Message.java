package org.deskmates.survey.files;

import java.util.Locale;
import org.deskmates.survey.platform.pages.Language;

/** Something that a reader tells a teacher: the key of a text, whose values may be quoted from the file. */
public interface Message {
    int LONGEST_QUOTE = 240;

    String key();

    default String in(Locale language, Object... values) {
        Object[] shown = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            String value = String.valueOf(values[i]);
            boolean fits = value.codePointCount(0, value.length()) <= LONGEST_QUOTE;
            shown[i] = fits ? value : value.substring(0, value.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
        }
        return Language.of(language).text(key(), shown);
    }
}
