package org.deskmates.survey.school.rooms;

import java.util.Optional;
import org.deskmates.model.Room;
import org.jspecify.annotations.Nullable;

/**
 * A chosen room, as it is for a class of a certain size.
 *
 * @param name missing for a preset
 * @param grows the shape in which it grows with the class; missing for a room that someone drew
 */
public record Furniture(
        RoomChoice choice,
        @Nullable String name,
        Room room,
        @Nullable Preset grows) {
    static Furniture of(Preset preset, int pupils) {
        return new Furniture(new RoomChoice(null, preset), null, preset.room(pupils), preset);
    }

    static Furniture of(SavedRoom saved, int pupils) {
        RoomChoice choice = new RoomChoice(saved.id(), null);
        return saved.drawn()
                ? new Furniture(choice, saved.name(), saved.room(), null)
                : new Furniture(
                        choice,
                        saved.name(),
                        new Room(saved.id(), Preset.PAIRS.room(pupils).rows()),
                        Preset.PAIRS);
    }

    /** The same for a room before and after it grew or was redrawn. The presets share an id, and differ in shape. */
    public static String identity(Room room) {
        return room.id().equals(Room.DEFAULT_ID)
                ? "preset " + Preset.of(room).map(Preset::toString).orElse("")
                : "room " + room.id();
    }

    /** Whether seats in that room are seats in this one. Growing and shrinking with the class does not count. */
    public boolean isStill(Room earlier) {
        return grows == null
                ? earlier.equals(room)
                : earlier.id().equals(room.id()) && Preset.of(earlier).equals(Optional.of(grows));
    }

    /** The room in which to seat a class that is to stay where it sat in the earlier one. */
    public Room keeping(Room earlier, int pupils) {
        return grows != null && isStill(earlier) ? grows.grown(earlier, pupils) : room;
    }
}
