package org.deskmates.survey.school.rooms;

/** Raised before a room goes. An observer who still needs it refuses. */
public record RoomRemoved(String school, String room) {}
