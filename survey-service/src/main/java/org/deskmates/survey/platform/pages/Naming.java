package org.deskmates.survey.platform.pages;

import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.util.function.Predicate;
import org.deskmates.model.Limits;

/** The names that people type, and the ids made from them. */
@Singleton
public class Naming {
    private static final int ROOM_FOR_SUFFIX = 8;

    private final Texts texts;

    Naming(Texts texts) {
        this.texts = texts;
    }

    /** The name on one line, with single spaces. */
    public String name(String typed) {
        String name = tidy(typed, Limits.NAME_LENGTH);
        if (name.isEmpty()) {
            throw texts.invalid("pages_name_empty");
        }
        return name;
    }

    public String tidy(String typed, int longest) {
        String text = typed.replaceAll("[\\p{Z}\\p{Cc}]+", " ").strip();
        int length = text.codePointCount(0, text.length());
        if (length > longest) {
            throw texts.invalid("pages_name_long", length, longest);
        }
        return text;
    }

    /** An id that can stand in an address. */
    public String id(String id) {
        if (!isId(id)) {
            throw texts.invalid("pages_bad_id", Limits.ID_LENGTH);
        }
        return id;
    }

    public static boolean isId(String id) {
        return id.matches("[^\\p{Cc}]{1," + Limits.ID_LENGTH + "}") && !id.isBlank() && !id.matches("\\.{1,2}");
    }

    /** An id that reads like the name, since timetabling systems get to see it: {@code 3H}, then {@code 3H-2}. */
    public static String freeId(String name, String otherwise, Predicate<String> taken) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "-");
        plain = plain.substring(0, Math.min(plain.length(), Limits.ID_LENGTH - ROOM_FOR_SUFFIX))
                .replaceAll("^-|-$", "");
        String stem = plain.isEmpty() ? otherwise : plain;
        String id = stem;
        for (int number = 2; taken.test(id); number++) {
            id = stem + "-" + number;
        }
        return id;
    }
}
