package org.deskmates.model;

import org.jspecify.annotations.Nullable;

/** A pupil as the pipeline knows them, without a name. The group serves {@link Pairing#TWO_GROUPS}. */
public record Pupil(String id, @Nullable String group) {
    public Pupil(String id) {
        this(id, null);
    }
}
