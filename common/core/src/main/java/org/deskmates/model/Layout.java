package org.deskmates.model;

import java.util.List;

/** Who sits where. */
public record Layout(List<Place> seats) {
    public record Place(String pupil, int row, int column) {
        public Seat seat() {
            return new Seat(row, column);
        }
    }

    public Layout {
        seats = List.copyOf(seats);
    }
}
