package org.deskmates.survey.district;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.deskmates.model.Problem;
import org.jspecify.annotations.Nullable;

/** The seating of every class of a school or, without one, of the district, and how far it has come. */
public record TermStart(
        @JsonIgnore long position,
        String id,
        @Nullable String school,
        boolean publish,
        Instant createdAt,
        long classes,
        long done,
        long failed) {

    /** A class that got no chart. It has no plan where it was refused before the pipeline. */
    public record FailedClass(
            @JsonIgnore long position,
            String school,
            @JsonProperty("class") String classId,
            String name,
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
