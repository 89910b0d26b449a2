package org.deskmates.survey.school.joining;

import java.util.List;
import java.util.Map;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.school.classes.StoredClass;

/**
 * Raised within the transaction that joins pupils made by hand to their twins from the roster, while both still exist.
 * Whoever keeps something for the first gives it to the second.
 *
 * @param into the same as {@code from} where only pupils are joined
 * @param ids for each pupil of {@code from}, the id that they have in {@code into}
 */
public record Twins(Caller caller, StoredClass from, StoredClass into, Map<String, String> ids) {
    /** Observers' priorities: a chart is made from the answers, and the doubles go last. */
    public static final int ANSWERS = 1;

    public static final int CHARTS = 2;
    public static final int LESSONS = 3;
    public static final int DOUBLES = 4;

    public boolean withinOneClass() {
        return from.id().equals(into.id());
    }

    public String idOf(String pupil) {
        return ids.getOrDefault(pupil, pupil);
    }

    /** The pupils who go by another id from now on. */
    public List<String> doubles() {
        return ids.keySet().stream()
                .filter(pupil -> !idOf(pupil).equals(pupil))
                .sorted()
                .toList();
    }
}
