package org.deskmates.survey.charts.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Room;
import org.deskmates.model.Seat;
import org.jspecify.annotations.Nullable;

/**
 * A room as the cells of a table, since the pages may carry no inline style. Floor between seats shrinks to one narrow
 * row or column, however much of it there is.
 *
 * @param columns for each, whether it holds a seat
 */
public record RoomGrid(List<Boolean> columns, List<Row> rows) {

    /** A row without cells is floor. */
    public record Row(List<Cell> cells) {}

    /** A seat, or else floor. Its joins are the sides on which the same desk goes on, as CSS classes. */
    public record Cell(@Nullable Seat seat, int place, int span, String joins) {}

    static RoomGrid of(Room room) {
        FloorPlan floor = new FloorPlan(room);
        Set<Integer> seatColumns = floor.seats().stream().map(Seat::column).collect(Collectors.toSet());
        Set<Integer> seatRows = floor.seats().stream().map(Seat::row).collect(Collectors.toSet());
        List<Integer> columns = withGaps(seatColumns);
        return new RoomGrid(
                columns.stream().map(seatColumns::contains).toList(),
                withGaps(seatRows).stream()
                        .map(row -> new Row(seatRows.contains(row) ? cells(floor, row, columns) : List.of()))
                        .toList());
    }

    /** The seat's number as a teacher would count it: from the left, skipping floor. */
    static int placeInRow(Room room, Seat seat) {
        return (int) IntStream.rangeClosed(1, seat.column())
                .filter(column -> Room.isSeat(room.markAt(seat.row(), column)))
                .count();
    }

    /** The numbers that are used, in order, and the first of each gap between them. */
    private static List<Integer> withGaps(Set<Integer> used) {
        int last = Collections.max(used);
        return used.stream()
                .flatMap(number -> Stream.of(number, number + 1))
                .filter(number -> number <= last)
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Cell> cells(FloorPlan floor, int row, List<Integer> columns) {
        List<Cell> cells = new ArrayList<>();
        int gap = 0;
        for (int column : columns) {
            Seat seat = new Seat(row, column);
            if (floor.numberOf(seat) < 0) {
                gap++;
                continue;
            }
            if (gap > 0) {
                cells.add(new Cell(null, 0, gap, ""));
            }
            gap = 0;
            cells.add(new Cell(seat, placeInRow(floor.room(), seat), 1, joins(floor, seat)));
        }
        return cells;
    }

    private static String joins(FloorPlan floor, Seat seat) {
        int desk = floor.deskOf(floor.numberOf(seat));
        return Stream.of(
                        Map.entry("join-left", new Seat(seat.row(), seat.column() - 1)),
                        Map.entry("join-right", new Seat(seat.row(), seat.column() + 1)),
                        Map.entry("join-front", new Seat(seat.row() - 1, seat.column())),
                        Map.entry("join-back", new Seat(seat.row() + 1, seat.column())))
                .filter(side ->
                        floor.numberOf(side.getValue()) >= 0 && floor.deskOf(floor.numberOf(side.getValue())) == desk)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" "));
    }
}
