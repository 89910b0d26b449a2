package org.deskmates.survey.school.joining;

/** Raised before a join locks any class, for an observer of {@link Twins} whose own lock must come first. */
public record JoinBegun() {}
