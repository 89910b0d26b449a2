package org.deskmates.json;

import java.util.ArrayList;
import java.util.List;
import org.deskmates.model.Limits;
import org.deskmates.model.Room;

/** Reads a room. The field is bad afterwards unless the room can be trusted. */
public final class RoomReader {
    private RoomReader() {}

    static Room read(Field field, int pupils) {
        if (!field.isGiven()) {
            return Room.standard(Room.DEFAULT_ID, pupils);
        }
        field.object("id", "rows");
        String id = field.get("id").isGiven() ? field.get("id").newId() : Room.DEFAULT_ID;
        Field rows = field.get("rows");
        if (!rows.isGiven()) {
            return Room.standard(id, pupils);
        }
        Room room = new Room(id, rows(rows));
        if (rows.isBad()) {
            field.distrust();
        } else if (room.seatCount() < pupils) {
            rows.reject("has " + room.seatCount() + " seats for " + pupils + " pupils. Add seats.");
        }
        return room;
    }

    /** Reads rows in the room notation, with at least one seat and no more than the limit. */
    public static List<String> rows(Field list) {
        List<String> rows = new ArrayList<>();
        boolean malformed = false;
        for (Field item : list.items(Limits.ROOM_SIDE)) {
            String row = item.text(Limits.ROOM_SIDE);
            row.codePoints()
                    .filter(mark -> !Room.isSeat(mark) && !Room.isFloor(mark))
                    .findFirst()
                    .ifPresent(mark ->
                            item.reject("has \"" + Character.toString(mark) + "\" in column " + (row.indexOf(mark) + 1)
                                    + ". Use # or | or a letter for a seat, a space or . for floor."));
            malformed |= item.isBad();
            rows.add(row);
        }
        int seats = new Room(Room.DEFAULT_ID, rows).seatCount();
        if (malformed) {
            list.distrust();
        } else if (seats == 0) {
            list.reject("has no seats. Write a row such as \"## ## ##\".");
        } else if (seats > Limits.SEATS) {
            list.reject("has " + seats + " seats; the limit is " + Limits.SEATS + ".");
        }
        return rows;
    }
}
