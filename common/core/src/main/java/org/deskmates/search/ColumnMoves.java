package org.deskmates.search;

/** Moves of whole couples within one column of a {@link DeskGrid}, or two that are laid end to end. */
final class ColumnMoves {
    private final DeskGrid grid;
    private final Couples couples;
    private final int[] at;
    private final int[] kept;

    /** What each column is worth as it was kept. Most moves are undone, so it seldom has to be counted again. */
    private final long[] keptChains;

    private final int[][][][] lines;

    ColumnMoves(DeskGrid grid, Couples couples) {
        this.grid = grid;
        this.couples = couples;
        at = couples.at;
        kept = at.clone();
        keptChains = new long[grid.columns.length];
        lines = new int[grid.columns.length][grid.columns.length][4][];
        for (int column = 0; column < lines.length; column++) {
            for (int other = 0; other < lines.length; other++) {
                for (int directions = 0; directions < 4; directions++) {
                    lines[column][other][directions] = grid.line(column, other, directions);
                }
            }
        }
    }

    /**
     * Brings the couple at one desk to another and takes others along, and returns what that gains within the columns.
     * The random {@code style} chooses the kind of move, and the {@code bits} its directions and length.
     */
    long tryMove(int from, int to, long style, long bits) {
        int column = grid.columnOf[from];
        int other = grid.columnOf[to];
        int directions = (int) bits & 3;
        int length = (int) (bits >>> 2) & 7;
        int[] line = lines[column][other][directions];
        int seam = grid.columns[column].length;
        int start = grid.place(from, directions);
        int end = column == other ? grid.place(to, directions) : seam + grid.place(to, directions >> 1);
        if (column != other && (style & 8) == 0) {
            int most = Math.min(seam - start, line.length - end);
            exchange(line, start, end, length < 2 ? 1 : length < 4 ? Math.min(most, length) : most, (style & 3) == 0);
        } else if ((style & 3) == 0) {
            reverse(line, start, end);
        } else {
            shift(line, start, end, length >> 1, (style & 4) == 0);
        }
        return gainIn(column) + (column == other ? 0 : gainIn(other));
    }

    void keep() {
        for (int desk = 0; desk < at.length; desk++) {
            kept[desk] = at[desk];
            couples.deskOf[at[desk]] = desk;
        }
        recount();
    }

    /** Call it when a couple's links have changed. */
    void recount() {
        for (int column = 0; column < keptChains.length; column++) {
            keptChains[column] = couples.chain(column);
        }
    }

    void undo() {
        System.arraycopy(kept, 0, at, 0, at.length);
    }

    private long gainIn(int column) {
        return couples.chain(column) - keptChains[column];
    }

    private void exchange(int[] line, int start, int end, int count, boolean backwards) {
        for (int i = 0; i < count; i++) {
            swap(line[start + i], line[end + i]);
        }
        if (backwards) {
            reverse(line, start, start + count - 1);
        }
    }

    /** Those in between close the gap. */
    private void shift(int[] line, int start, int end, int followers, boolean inOrder) {
        int away = start > end ? 1 : -1;
        int more = Math.min(followers, away > 0 ? line.length - 1 - start : start);
        int last = start + away * more;
        reverse(line, end, last);
        reverse(line, end + away * (more + 1), last);
        if (inOrder) {
            reverse(line, end, end + away * more);
        }
    }

    private void reverse(int[] line, int one, int other) {
        for (int low = Math.min(one, other), high = Math.max(one, other); low < high; low++, high--) {
            swap(line[low], line[high]);
        }
    }

    private void swap(int desk, int other) {
        int couple = at[desk];
        at[desk] = at[other];
        at[other] = couple;
    }
}
