package org.deskmates.model;

import java.util.List;

/** Something that the teacher demands of every layout. */
public sealed interface Rule {
    List<String> pupils();

    /** No two of the pupils are neighbours. */
    record Apart(List<String> pupils) implements Rule {}

    /** The two pupils sit beside each other. */
    record Together(List<String> pupils) implements Rule {}

    /** Each pupil sits in one of the rows. */
    record InRows(List<String> pupils, List<Integer> rows) implements Rule {}

    /** The one pupil has this seat. */
    record InSeat(List<String> pupils, int row, int column) implements Rule {
        public Seat seat() {
            return new Seat(row, column);
        }
    }

    /** Nobody sits beside any of the pupils. */
    record Alone(List<String> pupils) implements Rule {}
}
