package org.deskmates.survey.school.rooms;

import java.util.List;
import org.deskmates.model.Room;

/**
 * A room that a school's teachers share. Its version rises with each change.
 *
 * @param drawn false for a room that a timetable added: it has pairs for any class, until someone saves it
 */
public record SavedRoom(String id, String name, List<String> rows, long version, boolean drawn, List<Piece> furniture) {
    /** Without furniture. */
    public SavedRoom(String id, String name, List<String> rows, long version, boolean drawn) {
        this(id, name, rows, version, drawn, List.of());
    }

    /** With the seats and furniture that a class of this size finds in it. */
    public SavedRoom forClassOf(int pupils) {
        if (drawn) {
            return this;
        }
        Room pairs = Preset.PAIRS.room(pupils);
        return new SavedRoom(id, name, pairs.rows(), version, false, Pieces.usual(pairs));
    }

    public Room room() {
        return new Room(id, rows);
    }
}
