package org.deskmates.benchmarks;

import org.deskmates.benchmarks.classes.ClassSets;

/**
 * What a section measures on, and where its figures go.
 *
 * @param trial whether to shrink every load and repetition, to see in a short time that the section works
 */
public record Setup(ClassSets classes, boolean trial, Page page) {
    private static final int TRIAL_SHARE = 25;

    /** A number of repetitions, which a trial cuts down. */
    public int times(int full) {
        return trial ? Math.max(1, full / TRIAL_SHARE) : full;
    }
}
