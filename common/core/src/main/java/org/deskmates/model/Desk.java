package org.deskmates.model;

import java.util.List;

/** Seats that belong together, in reading order. */
public record Desk(Kind kind, List<Seat> seats) {
    public enum Kind {
        FACING_FRONT,
        SIDEWAYS,
        GROUP_TABLE;

        static Kind of(char mark) {
            return switch (mark) {
                case '#' -> FACING_FRONT;
                case '|' -> SIDEWAYS;
                default -> GROUP_TABLE;
            };
        }
    }

    public boolean isTwoSeater() {
        return kind == Kind.FACING_FRONT && seats.size() == 2;
    }
}
