package org.deskmates.survey.platform.rest;

import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;

/** The refusals that many routes share. */
public final class Problems {
    private static final long MEGABYTE = 1024 * 1024;

    private Problems() {}

    public static ProblemException notFound(String detail) {
        return new ProblemException(Problem.of(404, "not-found", "Not found", detail));
    }

    public static ProblemException nothingHeld(String kind) {
        return notFound("Nothing is held on this " + kind + ". Check the id; it may have been erased already.");
    }

    public static ProblemException forbidden(String detail) {
        return new ProblemException(Problem.of(403, "forbidden", "Not allowed", detail));
    }

    public static ProblemException unauthenticated(String detail) {
        return new ProblemException(Problem.of(401, "unauthenticated", "Not signed in", detail));
    }

    public static ProblemException conflict(String detail) {
        return new ProblemException(Problem.of(409, "conflict", "This cannot be done now", detail));
    }

    public static ProblemException invalid(String field, String message) {
        return new ProblemException(Problem.invalid(field, message));
    }

    public static ProblemException unavailable(String detail) {
        return new ProblemException(Problem.of(503, "unavailable", "Not available just now", detail));
    }

    public static ProblemException tooLarge(long limit) {
        String size = limit < MEGABYTE ? limit / 1024 + " kB" : limit / MEGABYTE + " MB";
        return new ProblemException(Problem.of(
                413,
                "too-large",
                "The request is too large",
                "The body is over the limit of " + size + ". Send less at once."));
    }
}
