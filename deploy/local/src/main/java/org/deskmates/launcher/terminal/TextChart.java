package org.deskmates.launcher.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deskmates.model.Room;
import org.deskmates.model.Seat;

/** A seated room in lines of text, as the pupils see it: the front at the top, and each desk in brackets. */
public final class TextChart {
    private static final int LONGEST_NAME = 28;
    private static final String EMPTY = "-";
    private static final String FRONT = " FRONT ";

    private final Room room;
    private final Map<Seat, String> names = new HashMap<>();

    public TextChart(Room room, Map<Seat, String> names) {
        this.room = room;
        names.forEach((seat, name) -> this.names.put(seat, Cells.plain(name).strip()));
    }

    public List<String> lines() {
        int columns = room.rows().stream().mapToInt(String::length).max().orElse(0);
        int[] widths = IntStream.rangeClosed(1, columns).map(this::nameWidth).toArray();
        List<String> lines = new ArrayList<>();
        for (int row = 1; row <= room.rows().size(); row++) {
            StringBuilder line = new StringBuilder();
            for (int column = 1; column <= columns; column++) {
                line.append(cell(row, column, widths[column - 1]));
            }
            lines.add(line.toString().stripTrailing());
        }
        int rule = Math.max(2, lines.stream().mapToInt(Cells::width).max().orElse(0) - FRONT.length());
        lines.add(0, "=".repeat(rule / 2) + FRONT + "=".repeat(rule - rule / 2));
        return lines;
    }

    /** The width of a column's longest name; 0 where the column is all floor. */
    private int nameWidth(int column) {
        return IntStream.rangeClosed(1, room.rows().size())
                .filter(row -> Room.isSeat(room.markAt(row, column)))
                .map(row -> Math.min(LONGEST_NAME, Math.max(1, Cells.width(nameAt(row, column)))))
                .max()
                .orElse(0);
    }

    private String cell(int row, int column, int width) {
        if (!Room.isSeat(room.markAt(row, column))) {
            return " ".repeat(width == 0 ? 2 : width + 3);
        }
        String open = sharesDeskWithNext(row, column - 1) ? "| " : "[";
        String close = sharesDeskWithNext(row, column) ? " " : "]";
        String cell = open + Cells.fit(nameAt(row, column), width) + close;
        return open.length() == 2 ? cell : " " + cell;
    }

    private boolean sharesDeskWithNext(int row, int column) {
        char mark = room.markAt(row, column);
        return Room.isSeat(mark) && mark != '|' && mark == room.markAt(row, column + 1);
    }

    private String nameAt(int row, int column) {
        return names.getOrDefault(new Seat(row, column), EMPTY);
    }
}
