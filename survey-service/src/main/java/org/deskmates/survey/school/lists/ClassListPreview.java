package org.deskmates.survey.school.lists;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pupils on a class list, in its order. */
public record ClassListPreview(List<Entry> entries, List<String> warnings) {
    /** The id is the school's own pupil number, where the list gives one. */
    public record Entry(
            @Nullable String id, String name, @Nullable String className) {}
}
