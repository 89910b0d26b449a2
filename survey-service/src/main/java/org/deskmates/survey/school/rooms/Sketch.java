package org.deskmates.survey.school.rooms;

import java.util.ArrayList;
import java.util.List;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Room;
import org.deskmates.model.Seat;

/** A small drawing of a room with the board at the top, in the units of its SVG. */
public record Sketch(int width, int height, List<Box> desks, List<Box> seats) {
    private static final int STEP = 10;
    private static final int BELOW_BOARD = 8;

    public record Box(int x, int y, int width, int height) {}

    public static Sketch of(Room room) {
        FloorPlan plan = new FloorPlan(room);
        List<Box> desks = new ArrayList<>();
        List<Box> seats = new ArrayList<>();
        int width = STEP;
        int height = STEP;
        for (int number = 0; number < plan.size(); number++) {
            Seat seat = plan.seat(number);
            int x = (seat.column() - 1) * STEP;
            int y = (seat.row() - 1) * STEP + BELOW_BOARD;
            int right = sharesDesk(plan, number, new Seat(seat.row(), seat.column() + 1)) ? STEP : 0;
            int back = sharesDesk(plan, number, new Seat(seat.row() + 1, seat.column())) ? STEP : 0;
            desks.add(new Box(x + 1, y + 1, STEP - 2 + right, STEP - 2));
            if (back > 0) {
                desks.add(new Box(x + 1, y + 1, STEP - 2, STEP - 2 + back));
            }
            seats.add(new Box(x + 3, y + 3, STEP - 6, STEP - 6));
            width = Math.max(width, x + STEP);
            height = Math.max(height, y + STEP);
        }
        return new Sketch(width, height, desks, seats);
    }

    private static boolean sharesDesk(FloorPlan plan, int seat, Seat other) {
        return plan.numberOf(other) >= 0 && plan.deskOf(plan.numberOf(other)) == plan.deskOf(seat);
    }
}
