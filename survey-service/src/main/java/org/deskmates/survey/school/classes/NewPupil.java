package org.deskmates.survey.school.classes;

import org.jspecify.annotations.Nullable;

/** A pupil to add. One without an id gets one that is new to the school. */
public record NewPupil(
        @Nullable String id, String name, @Nullable String group) {
    /** Leaves out the name, so that a stray log line cannot tell it. */
    @Override
    public String toString() {
        return "NewPupil[" + id + "]";
    }
}
