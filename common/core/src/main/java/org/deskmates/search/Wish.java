package org.deskmates.search;

import java.util.BitSet;

/**
 * One condition on where a pupil sits. Rules, pairings, aims and being left out are all put this way.
 *
 * @param members pupils or seats, as the kind says
 * @param closeness the least closeness at which another pupil counts
 */
record Wish(Priority priority, Kind kind, int pupil, BitSet members, int closeness) {
    enum Kind {
        /** One of the members is close. */
        WITH_ONE_OF,
        /** None of the members is close. */
        WITH_NONE_OF,
        /** The pupil has one of the member seats. */
        IN_SEATS,
        /** Nobody is beside the pupil. */
        ALONE,
        /** Somebody shares the pupil's desk or, at a single desk, is a neighbour. */
        IN_COMPANY
    }

    static Wish withOneOf(Priority priority, int pupil, BitSet others, int closeness) {
        return new Wish(priority, Kind.WITH_ONE_OF, pupil, others, closeness);
    }

    static Wish withNoneOf(Priority priority, int pupil, BitSet others, int closeness) {
        return new Wish(priority, Kind.WITH_NONE_OF, pupil, others, closeness);
    }

    static Wish inSeats(Priority priority, int pupil, BitSet seats) {
        return new Wish(priority, Kind.IN_SEATS, pupil, seats, 0);
    }

    static Wish alone(int pupil) {
        return new Wish(Priority.RULE, Kind.ALONE, pupil, new BitSet(), SeatMap.BESIDE);
    }

    static Wish inCompany(int pupil) {
        return new Wish(Priority.COMPANY, Kind.IN_COMPANY, pupil, new BitSet(), SeatMap.AT_ONE_DESK);
    }

    static BitSet setOf(int... members) {
        BitSet set = new BitSet();
        for (int member : members) {
            set.set(member);
        }
        return set;
    }
}
