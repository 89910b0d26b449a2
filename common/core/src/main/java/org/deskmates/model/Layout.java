package org.deskmates.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who sits where. An earlier layout may bring its room, which tells who sat beside whom. */
public record Layout(List<Place> seats, @Nullable Room room) {
    public record Place(String pupil, int row, int column) {
        public Seat seat() {
            return new Seat(row, column);
        }
    }

    public Layout {
        seats = List.copyOf(seats);
    }

    public Layout(List<Place> seats) {
        this(seats, null);
    }

    public Layout in(Room where) {
        return new Layout(seats, where);
    }
}
