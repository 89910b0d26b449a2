package org.deskmates.survey.school.rooms;

import org.jspecify.annotations.Nullable;

/** Where a class sits: in one of the school's rooms, by its id, or else in a preset that grows with the class. */
public record RoomChoice(@Nullable String room, @Nullable Preset preset) {
    public static final RoomChoice USUAL = new RoomChoice(null, Preset.PAIRS);
}
