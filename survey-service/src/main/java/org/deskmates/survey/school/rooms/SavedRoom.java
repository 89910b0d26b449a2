package org.deskmates.survey.school.rooms;

import java.util.List;
import org.deskmates.model.Room;

/** A room that a school's teachers share. Its version rises with each change. */
public record SavedRoom(String id, String name, List<String> rows, long version) {
    public Room room() {
        return new Room(id, rows);
    }
}
