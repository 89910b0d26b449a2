package org.deskmates.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A room as it is written: rows of text, the front row first. {@link FloorPlan} reads the notation. */
public record Room(String id, List<String> rows) {
    public static final String DEFAULT_ID = "default";

    public Room {
        rows = List.copyOf(rows);
    }

    /** Three columns of two-seat desks, just enough, the back row filled from the right. */
    public static Room standard(String id, int pupils) {
        int desks = (pupils + 1) / 2;
        List<String> rows = new ArrayList<>(Collections.nCopies(desks / 3, "## ## ##"));
        if (desks % 3 > 0) {
            rows.add(desks % 3 == 1 ? ".. .. ##" : ".. ## ##");
        }
        return new Room(id, rows);
    }

    public static boolean isSeat(int mark) {
        return mark == '#' || mark == '|' || (mark >= 'A' && mark <= 'Z') || (mark >= 'a' && mark <= 'z');
    }

    public static boolean isFloor(int mark) {
        return mark == ' ' || mark == '.';
    }

    public int seatCount() {
        return (int)
                rows.stream().flatMapToInt(String::chars).filter(Room::isSeat).count();
    }

    /** The character at a place; beyond the written rows there is only floor. */
    public char markAt(int row, int column) {
        boolean written = row >= 1
                && row <= rows.size()
                && column >= 1
                && column <= rows.get(row - 1).length();
        return written ? rows.get(row - 1).charAt(column - 1) : ' ';
    }
}
