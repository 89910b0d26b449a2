package org.deskmates.search;

import java.util.Arrays;

/**
 * The score of a chart, kept up to date move by move. A table holds what each pupil would earn in each seat if nobody
 * else moved, so a swap is judged in constant time and only an accepted move pays for an update.
 */
final class ScoreTable {
    private final Occupancy chart;
    private final byte[][] closeness;
    private final int[][] neighbours;
    private final int[][] affinity;
    private final int[][] tied;
    private final int[][] earnings;
    /** For each pupil a bit per tied classmate, folded into one word; a stray bit only costs a look. */
    private final long[] tiedMask;

    private final int[] newSeat;
    long score;

    ScoreTable(Occupancy chart, SeatMap map, Ties ties) {
        this.chart = chart;
        closeness = map.closeness;
        neighbours = map.neighbours;
        affinity = ties.affinity;
        tied = ties.tied;
        earnings = new int[ties.nobody + 1][map.size];
        tiedMask = new long[ties.nobody + 1];
        newSeat = new int[ties.nobody + 1];
        for (int pupil = 0; pupil < ties.nobody; pupil++) {
            for (int other : tied[pupil]) {
                tiedMask[pupil] |= 1L << other;
            }
        }
    }

    void recount() {
        for (int[] row : earnings) {
            Arrays.fill(row, 0);
        }
        for (int pupil = 0; pupil < chart.nobody; pupil++) {
            int seat = chart.seatOf[pupil];
            for (int other : tied[pupil]) {
                for (int near : neighbours[seat]) {
                    earnings[other][near] += affinity[pupil][other] * closeness[seat][near];
                }
            }
        }
        long twice = 0;
        for (int pupil = 0; pupil < chart.nobody; pupil++) {
            twice += earnings[pupil][chart.seatOf[pupil]];
        }
        score = twice / 2;
    }

    /** What swapping the occupants of two seats would add to the score. */
    long gainOfSwap(int first, int second) {
        int one = chart.occupant[first];
        int other = chart.occupant[second];
        int[] ones = earnings[one];
        int[] others = earnings[other];
        return (long) ones[second]
                - ones[first]
                + others[first]
                - others[second]
                + 2L * affinity[one][other] * closeness[first][second];
    }

    /** What disjoint swaps would add: their own gains, and for each two of them a product (Taillard 1991). */
    long gainOfSwaps(Swaps swaps) {
        int[] occupant = chart.occupant;
        long gain = 0;
        for (int i = 0; i < swaps.count; i++) {
            int one = swaps.ones[i];
            int other = swaps.others[i];
            gain += gainOfSwap(one, other);
            byte[] nearOne = closeness[one];
            byte[] nearOther = closeness[other];
            int[] tiesOfOne = affinity[occupant[one]];
            int[] tiesOfOther = affinity[occupant[other]];
            for (int j = 0; j < i; j++) {
                int third = swaps.ones[j];
                int fourth = swaps.others[j];
                int seats = nearOne[third] - nearOne[fourth] - nearOther[third] + nearOther[fourth];
                int pupils = tiesOfOne[occupant[third]]
                        - tiesOfOne[occupant[fourth]]
                        - tiesOfOther[occupant[third]]
                        + tiesOfOther[occupant[fourth]];
                gain += (long) seats * pupils;
            }
        }
        return gain;
    }

    /** What the move on trial, not yet entered, would add to the score. */
    long gainOfMove() {
        int[] seatOf = chart.seatOf;
        long gain = 0;
        long moved = 0;
        for (int i = 0; i < chart.touchedCount; i++) {
            int to = chart.touched[i];
            int pupil = chart.occupant[to];
            int from = seatOf[pupil];
            gain += earnings[pupil][to] - earnings[pupil][from];
            if (chart.nobody < Long.SIZE) {
                for (long both = moved & tiedMask[pupil]; both != 0; both &= both - 1) {
                    int other = Long.numberOfTrailingZeros(both);
                    gain += correction(affinity[pupil][other], from, to, seatOf[other], newSeat[other]);
                }
            } else if ((moved & tiedMask[pupil]) != 0) {
                for (int j = 0; j < i; j++) {
                    int other = chart.occupant[chart.touched[j]];
                    gain += correction(affinity[pupil][other], from, to, seatOf[other], chart.touched[j]);
                }
            }
            newSeat[pupil] = to;
            moved |= 1L << pupil;
        }
        return gain;
    }

    /** The table takes each of two moved pupils to find the other in their old seat. */
    private int correction(int tie, int from, int to, int otherFrom, int otherTo) {
        byte[] then = closeness[from];
        byte[] now = closeness[to];
        return tie * (now[otherTo] - now[otherFrom] - then[otherTo] + then[otherFrom]);
    }

    /** Books the move on trial, and returns how many entries that changed. */
    int book(long gain) {
        score += gain;
        int entries = 0;
        for (int i = 0; i < chart.touchedCount; i++) {
            int seat = chart.touched[i];
            if (chart.before[i] != chart.occupant[seat]) {
                entries += spread(chart.before[i], seat, -1) + spread(chart.occupant[seat], seat, 1);
            }
        }
        return entries;
    }

    private int spread(int pupil, int seat, int sign) {
        int[] near = neighbours[seat];
        byte[] close = closeness[seat];
        for (int other : tied[pupil]) {
            int tie = sign * affinity[pupil][other];
            int[] row = earnings[other];
            for (int next : near) {
                row[next] += tie * close[next];
            }
        }
        return tied[pupil].length * near.length;
    }
}
