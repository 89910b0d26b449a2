package org.deskmates.orientation.rows;

/** A layout whose desks have been turned, and the total affinity across its aisles. */
public record Turned(int[] seatOf, long aisleScore) {}
