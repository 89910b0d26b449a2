package org.deskmates.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of phases 2 and 3.
 *
 * @param candidates the tied layouts of the thesis's method, each a seat number per pupil; empty where it does not apply
 * @param start for {@code best}, the layout that the last phase improves, a seat number per pupil
 * @param stringProven for {@code exact}, whether the string is proven optimal
 */
public record Placement(
        List<int[]> candidates,
        int @Nullable [] start,
        long stringScore,
        long orientationScore,
        @Nullable Boolean stringProven,
        List<String> warnings) {}
