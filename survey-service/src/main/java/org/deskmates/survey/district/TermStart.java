package org.deskmates.survey.district;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.deskmates.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The seating of every chart of a school or, without one, of the district, and how far it has come. A class is done
 * when all its charts are seated or kept, and has failed when they have ended otherwise.
 */
public record TermStart(
        @JsonIgnore long position,
        String id,
        @Nullable String school,
        boolean publish,
        boolean keepEdited,
        Instant createdAt,
        long classes,
        long done,
        long failed,
        long charts,
        long chartsDone,
        long chartsKept,
        long chartsFailed) {

    /** A chart that got no seats. It has no plan where it was refused before the pipeline, and no room name in a preset. */
    public record FailedClass(
            @JsonIgnore long position,
            String school,
            @JsonProperty("class") String classId,
            String name,
            String chart,
            @Nullable String chartName,
            @Nullable String roomName,
            @Nullable String plan,
            Problem problem) {}

    public long ended() {
        return done + failed;
    }

    @JsonProperty
    public boolean finished() {
        return ended() == classes;
    }
}
