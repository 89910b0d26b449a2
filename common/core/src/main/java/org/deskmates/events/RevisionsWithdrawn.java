package org.deskmates.events;

import org.deskmates.model.Problem;

/** After an erasure: no phase may work on this key's plans up to and including the revision. */
public record RevisionsWithdrawn(long revision) {
    /** How such a plan ends. */
    public static final Problem PROBLEM = Problem.of(
            422,
            "withdrawn",
            "The plan was withdrawn",
            "Data of this class was erased after this revision. Send the class again as it is now.");
}
