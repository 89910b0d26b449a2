package org.deskmates.survey.plans.layouts;

import java.util.List;

/** One pupil in one class. */
public record Enrolment(String school, String classId, String pupil) {
    /** Rows of {@code (school, class, pupil)} in a statement that is given {@link #columns}. */
    public static final String TABLE = "unnest(?::text[], ?::text[], ?::text[]) as named (school, class, pupil)";

    public static Object[] columns(List<Enrolment> all) {
        return new Object[] {
            all.stream().map(Enrolment::school).toList(),
            all.stream().map(Enrolment::classId).toList(),
            all.stream().map(Enrolment::pupil).toList()
        };
    }
}
