package org.deskmates.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deskmates.model.Layout;
import org.deskmates.model.Limits;
import org.deskmates.model.Room;
import org.deskmates.model.Seat;

/** Reads an earlier layout, which need not fit today's class or room. */
final class LayoutReader {
    private LayoutReader() {}

    static Layout read(Field layout) {
        Set<String> pupils = new HashSet<>();
        Set<Seat> seats = new HashSet<>();
        List<Layout.Place> places = new ArrayList<>();
        for (Field item : layout.object("seats", "room").get("seats").items(Limits.PUPILS)) {
            item.object("pupil", "row", "column");
            Field pupil = item.get("pupil");
            Field row = item.get("row");
            Field column = item.get("column");
            Layout.Place place =
                    new Layout.Place(pupil.id(), row.integer(1, Limits.ROOM_SIDE), column.integer(1, Limits.ROOM_SIDE));
            if (!pupils.add(place.pupil())) {
                pupil.reject("seats " + pupil.shown() + " twice. Keep one seat.");
            } else if (!row.isBad() && !column.isBad() && !seats.add(place.seat())) {
                item.reject("takes a seat that is taken already. Give each pupil their own.");
            }
            places.add(place);
        }
        Field room = layout.get("room");
        if (!room.isGiven()) {
            return new Layout(places);
        }
        Field id = room.object("id", "rows").get("id");
        return new Layout(
                places, new Room(id.isGiven() ? id.id() : Room.DEFAULT_ID, RoomReader.rows(room.get("rows"))));
    }
}
