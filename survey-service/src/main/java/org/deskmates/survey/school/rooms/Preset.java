package org.deskmates.survey.school.rooms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.deskmates.model.Room;
import org.deskmates.model.WireName;

/** A usual way to arrange a room, for a class of any size. */
public enum Preset {
    PAIRS,
    THREES,
    ROWS,
    TABLES,
    HORSESHOE,
    SINGLES;

    private static final int USUAL_CLASS = 28;

    public static Optional<Preset> named(String name) {
        return WireName.parse(Preset.class, name);
    }

    /** All presets have one room id, so that a chart published in one replaces the chart in another. */
    public Room room(int pupils) {
        int seats = pupils == 0 ? USUAL_CLASS : pupils;
        return new Room(
                Room.DEFAULT_ID,
                switch (this) {
                    case PAIRS -> Room.standard(Room.DEFAULT_ID, seats).rows();
                    case THREES -> Collections.nCopies(needed(seats, 9), "### ### ###");
                    case ROWS -> Collections.nCopies(needed(seats, 8), "#### ####");
                    case TABLES -> tables(needed(seats, 4));
                    case HORSESHOE -> horseshoe(seats);
                    case SINGLES -> Collections.nCopies(needed(seats, 6), "# # # # # #");
                });
    }

    private static int needed(int seats, int each) {
        return (seats + each - 1) / each;
    }

    private static List<String> tables(int count) {
        int across = count == 4 ? 2 : count == 7 || count == 8 ? 4 : 3;
        List<String> rows = new ArrayList<>();
        for (int left = count; left > 0; left -= across) {
            String row = String.join(" ", Collections.nCopies(Math.min(across, left), "TT"));
            rows.addAll(rows.isEmpty() ? List.of(row, row) : List.of("", row, row));
        }
        return rows;
    }

    private static List<String> horseshoe(int seats) {
        int side = Math.max(1, seats / 3);
        int back = Math.max(2, seats - 2 * side);
        List<String> rows = new ArrayList<>(Collections.nCopies(side, "|" + " ".repeat(back) + "|"));
        rows.add(" " + "#".repeat(back));
        return rows;
    }

    @Override
    public String toString() {
        return WireName.of(this);
    }
}
