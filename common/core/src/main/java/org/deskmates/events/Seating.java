package org.deskmates.events;

import java.util.List;
import org.deskmates.model.Layout;
import org.deskmates.model.Quality;

/** The result of phase 4, with the warnings of every phase. */
public record Seating(Layout layout, Quality quality, Phases phases, List<String> warnings) {}
