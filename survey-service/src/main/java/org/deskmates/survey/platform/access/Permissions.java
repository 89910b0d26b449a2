package org.deskmates.survey.platform.access;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which schools, classes and plans are a caller's. Whoever keeps the classes knows. */
public interface Permissions {
    record Scope(String school, @Nullable String classId) {}

    /** Checks the school and the plan that a path names, and gives the school and class that it is about. */
    Optional<Scope> require(Caller caller, @Nullable String school, @Nullable String classId, @Nullable String plan);

    /** Refuses a caller who has less of a class, or of one of its charts, and returns how much they have. */
    Access require(Caller caller, String school, String classId, @Nullable String chart, Access least);

    /**
     * For a class that a body names. One that nobody uses yet becomes the teacher's own, so call this in the
     * transaction that first stores something of it.
     */
    void requireOrClaim(Caller caller, String school, String classId);

    /** Any other teacher of the class reads the plans of its chart, and those that they sent themselves. */
    boolean readsEveryPlan(Caller caller, String school, String classId);
}
