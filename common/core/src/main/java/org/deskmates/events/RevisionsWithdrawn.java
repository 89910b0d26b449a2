package org.deskmates.events;

/** After an erasure: no phase may work on this key's plans up to and including the revision. */
public record RevisionsWithdrawn(long revision) {}
