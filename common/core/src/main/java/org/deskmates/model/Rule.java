package org.deskmates.model;

import java.util.List;

/** Something that the teacher demands of every layout. */
public sealed interface Rule {
    List<String> pupils();

    <T> T accept(Visitor<T> visitor);

    /** Whatever depends on the kind of rule goes through this, so that a new kind does not compile until it is handled. */
    interface Visitor<T> {
        T apart(Apart rule);

        T together(Together rule);

        T inRows(InRows rule);

        T inSeat(InSeat rule);

        T alone(Alone rule);
    }

    /** No two of the pupils are neighbours. */
    record Apart(List<String> pupils) implements Rule {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.apart(this);
        }
    }

    /** The two pupils sit beside each other. */
    record Together(List<String> pupils) implements Rule {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.together(this);
        }
    }

    /** Each pupil sits in one of the rows. */
    record InRows(List<String> pupils, List<Integer> rows) implements Rule {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.inRows(this);
        }
    }

    /** The one pupil has this seat. */
    record InSeat(List<String> pupils, int row, int column) implements Rule {
        public Seat seat() {
            return new Seat(row, column);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.inSeat(this);
        }
    }

    /** Nobody sits beside any of the pupils. */
    record Alone(List<String> pupils) implements Rule {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.alone(this);
        }
    }
}
