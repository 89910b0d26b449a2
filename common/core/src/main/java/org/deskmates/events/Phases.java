package org.deskmates.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What each phase reached on the way to a layout. */
public record Phases(
        List<List<String>> couples,
        long coupleAffinity,
        long stringScore,
        long orientationScore,
        long aisleScore,
        @Nullable Boolean stringProven) {}
