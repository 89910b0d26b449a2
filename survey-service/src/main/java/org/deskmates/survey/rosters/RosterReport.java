package org.deskmates.survey.rosters;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an import changed or, in a dry run, would change. Pupils and teachers count once for each of their classes.
 *
 * @param classesMissing classes of an earlier roster that this one lacks; they stay until someone erases them
 * @param answersRemoved how many of the pupils who leave a class had answered its survey
 * @param changes the first thousand, removals first
 */
public record RosterReport(
        boolean dryRun,
        ChangeCounts schools,
        ChangeCounts classes,
        ChangeCounts pupils,
        ChangeCounts teachers,
        long classesMissing,
        long answersRemoved,
        List<RosterChange> changes,
        List<String> warnings) {

    public record ChangeCounts(long added, long renamed, long removed) {}

    /** The kind is school, class, pupil or teacher; the change is added, renamed, removed or missing. */
    public record RosterChange(
            String kind,
            String change,
            String school,
            @JsonProperty("class") @Nullable String classId,
            String id) {}
}
