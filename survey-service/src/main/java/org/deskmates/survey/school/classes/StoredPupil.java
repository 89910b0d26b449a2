package org.deskmates.survey.school.classes;

import org.jspecify.annotations.Nullable;

/** A pupil in a class. One who skipped every question has answered too. */
public record StoredPupil(String id, String name, @Nullable String group, boolean answered) {
    /** Leaves out the name, so that a stray log line cannot tell it. */
    @Override
    public String toString() {
        return "StoredPupil[" + id + "]";
    }
}
