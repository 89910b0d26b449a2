package org.deskmates.survey.charts.prints;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import org.deskmates.model.Desk;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Seat;
import org.deskmates.survey.files.drawing.Box;

/** Where the seats lie, measured in seats: aisles are narrow, and rows stand apart unless a table spans them. */
final class SeatGrid {
    private static final double AISLE = 0.24;
    private static final double WIDEST_FLOOR = 1;
    private static final double BETWEEN_ROWS = 0.22;

    private final double[] lefts;
    private final double[] tops;

    SeatGrid(FloorPlan plan) {
        boolean[] spanned = new boolean[plan.room().rows().size() + 1];
        for (Desk desk : plan.desks()) {
            List<Seat> seats = desk.seats();
            Arrays.fill(
                    spanned, seats.get(0).row() + 1, seats.get(seats.size() - 1).row() + 1, true);
        }
        lefts = offsets(plan.seats(), Seat::column, column -> 0);
        tops = offsets(plan.seats(), Seat::row, row -> spanned[row] ? 0 : BETWEEN_ROWS);
    }

    private static double[] offsets(List<Seat> seats, ToIntFunction<Seat> axis, IntToDoubleFunction gapBefore) {
        int[] used = seats.stream().mapToInt(axis).distinct().sorted().toArray();
        double[] offsets = new double[used.length == 0 ? 1 : used[used.length - 1] + 1];
        for (int i = 1; i < used.length; i++) {
            double floor = Math.min(WIDEST_FLOOR, AISLE * (used[i] - used[i - 1] - 1));
            offsets[used[i]] = offsets[used[i - 1]] + 1 + floor + gapBefore.applyAsDouble(used[i]);
        }
        return offsets;
    }

    double width() {
        return lefts[lefts.length - 1] + 1;
    }

    double height() {
        return tops[tops.length - 1] + 1;
    }

    /** The seat's place where the whole room fills an area. */
    Box place(Seat seat, Box area, Print.View view) {
        double across = area.width() / width();
        double down = area.height() / height();
        boolean turned = view == Print.View.TEACHER;
        double left = turned ? width() - 1 - lefts[seat.column()] : lefts[seat.column()];
        double top = turned ? height() - 1 - tops[seat.row()] : tops[seat.row()];
        return new Box(area.x() + left * across, area.y() + top * down, across, down);
    }
}
