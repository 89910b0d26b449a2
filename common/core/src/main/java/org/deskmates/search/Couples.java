package org.deskmates.search;

import java.util.Arrays;

/**
 * Who shares a desk of a {@link DeskGrid} and at which desk, but not on which side. A couple may have empty places;
 * the couple that is numbered as no desk has two, and lies beyond every edge of the room.
 */
final class Couples {
    final int[] one;
    final int[] other;
    /** The two as a bit mask. */
    final long[] members;
    /** For each desk, its couple. */
    final int[] at;

    final int[] deskOf;
    final int[] coupleOf;
    /** What two couples are worth one behind the other. */
    final long[][] links;

    private final DeskGrid grid;
    private final PairWorth worth;

    Couples(DeskGrid grid, PairWorth worth) {
        this.grid = grid;
        this.worth = worth;
        one = new int[grid.size + 1];
        other = new int[grid.size + 1];
        members = new long[grid.size + 1];
        at = new int[grid.size + 1];
        deskOf = new int[grid.size + 1];
        coupleOf = new int[worth.width];
        links = new long[grid.size + 1][grid.size + 1];
    }

    void seatAsIn(Occupancy chart) {
        Arrays.setAll(at, desk -> desk);
        Arrays.setAll(deskOf, desk -> desk);
        form(grid.size, chart.nobody, chart.nobody);
        for (int desk = 0; desk < grid.size; desk++) {
            form(desk, chart.occupant[grid.seats[desk][0]], chart.occupant[grid.seats[desk][1]]);
        }
        for (int couple = 0; couple < grid.size; couple++) {
            relink(couple);
        }
    }

    /** Leaves the couple's links as they were. */
    void form(int couple, int first, int second) {
        one[couple] = first;
        other[couple] = second;
        members[couple] = 1L << first | 1L << second;
        coupleOf[first] = couple;
        coupleOf[second] = couple;
    }

    void relink(int couple) {
        for (int next = 0; next < grid.size; next++) {
            links[couple][next] = link(couple, next);
            links[next][couple] = links[couple][next];
        }
    }

    /** Counted afresh, and not read from {@link #links}. */
    long link(int couple, int next) {
        long[] behind = worth.behind;
        int first = one[couple] * worth.width;
        int second = other[couple] * worth.width;
        return behind[first + one[next]]
                + behind[first + other[next]]
                + behind[second + one[next]]
                + behind[second + other[next]];
    }

    long beside(int couple) {
        return worth.beside[one[couple] * worth.width + other[couple]];
    }

    int partnerOf(int pupil, int couple) {
        return one[couple] + other[couple] - pupil;
    }

    /** What the couples of a column are worth one behind the other. */
    long chain(int column) {
        int[] desks = grid.columns[column];
        long sum = 0;
        int before = at[desks[0]];
        for (int place = 1; place < desks.length; place++) {
            int couple = at[desks[place]];
            sum += links[before][couple];
            before = couple;
        }
        return sum;
    }

    /** What the layout is worth, apart from all that depends on the sides. */
    long worthWithoutSides() {
        long sum = worth.base;
        for (int desk = 0; desk < grid.size; desk++) {
            sum += beside(at[desk]) + links[at[desk]][at[grid.next[DeskGrid.BACK][desk]]];
        }
        return sum;
    }
}
