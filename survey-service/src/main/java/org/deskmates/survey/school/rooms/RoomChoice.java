package org.deskmates.survey.school.rooms;

import org.deskmates.json.Field;
import org.jspecify.annotations.Nullable;

/** Where a class sits: in one of the school's rooms, by its id, or else in a preset that grows with the class. */
public record RoomChoice(@Nullable String room, @Nullable Preset preset) {
    public static final RoomChoice USUAL = new RoomChoice(null, Preset.PAIRS);

    /** Reads the fields {@code room} and {@code preset} of a request's body. */
    public static RoomChoice read(Field body) {
        Field room = body.get("room");
        Field preset = body.get("preset");
        if (room.isGiven() == preset.isGiven()) {
            body.reject("needs either a room or a preset. Give one of the two.");
        }
        return room.isGiven() ? new RoomChoice(room.id(), null) : new RoomChoice(null, preset.constant(Preset.PAIRS));
    }
}
