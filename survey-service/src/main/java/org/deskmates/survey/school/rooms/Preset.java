package org.deskmates.survey.school.rooms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

    /** The preset whose shape a room has, going by its front row. */
    public static Optional<Preset> of(Room room) {
        String front = room.rows().get(0);
        return Stream.of(values())
                .filter(preset -> front.matches(
                        switch (preset) {
                            case PAIRS -> "((##|\\.\\.) ){2}##";
                            case THREES, ROWS, SINGLES ->
                                Pattern.quote(preset.room(1).rows().get(0));
                            case TABLES -> "TT( TT)*";
                            case HORSESHOE -> "\\| +\\|";
                        }))
                .findFirst();
    }

    /** A room of this shape with seats for so many, in which every seat that it has stays where it is. */
    Room grown(Room room, int pupils) {
        List<String> rows = new ArrayList<>(room.rows());
        while (new Room(room.id(), rows).seatCount() < pupils) {
            switch (this) {
                case TABLES -> addTable(rows);
                case HORSESHOE -> addToBench(rows);
                case PAIRS, THREES, ROWS, SINGLES -> {
                    rows.clear();
                    rows.addAll(room(pupils).rows());
                }
            }
        }
        return new Room(room.id(), rows);
    }

    private static void addTable(List<String> rows) {
        int last = rows.size() - 1;
        if (rows.get(last).length() < Math.max(rows.get(0).length(), "TT TT TT".length())) {
            String wider = rows.get(last) + " TT";
            rows.set(last - 1, wider);
            rows.set(last, wider);
        } else {
            rows.addAll(List.of("", "TT", "TT"));
        }
    }

    /** The back bench reaches into the corners first, and then gets another behind it. */
    private static void addToBench(List<String> rows) {
        int last = rows.size() - 1;
        String bench = rows.get(last);
        if (bench.length() < rows.get(0).length()) {
            rows.set(last, bench + "#");
        } else if (bench.startsWith(" ")) {
            rows.set(last, "#" + bench.substring(1));
        } else {
            rows.add(" ##");
        }
    }
}
