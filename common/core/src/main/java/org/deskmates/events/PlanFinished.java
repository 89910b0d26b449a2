package org.deskmates.events;

/** A plan, draft or not, has its layout. Unlike {@link LayoutPublished}, a later revision does not compact it away. */
public record PlanFinished(String planId, long revision, Seating seating) {}
