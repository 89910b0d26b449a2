package org.deskmates.events;

import java.util.List;
import java.util.Objects;
import org.deskmates.model.Layout;
import org.deskmates.model.Quality;

/** The result of phase 4, with the warnings of every phase as sentences and as codes. */
public record Seating(
        Layout layout, Quality quality, Phases phases, List<String> warnings, List<Warning> warningCodes) {
    public Seating {
        warningCodes = Objects.requireNonNullElse(warningCodes, List.of());
    }

    public Seating(Layout layout, Quality quality, Phases phases, List<String> warnings) {
        this(layout, quality, phases, warnings, List.of());
    }
}
