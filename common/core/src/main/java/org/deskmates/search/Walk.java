package org.deskmates.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A random walk over layouts that remembers the best one. Its loop allocates nothing. */
final class Walk {
    /** Of 256 moves, how many swap two pupils and how many move a run; the rest move desks. */
    record Mix(int swaps, int runs) implements Stride {
        static final Mix DESKS_ONLY = new Mix(0, 0);

        static Mix of(SeatMap map) {
            if (map.hasOnlySingleDesks()) {
                return new Mix(80, 120);
            }
            boolean benches = Arrays.stream(map.lines).anyMatch(line -> line.length > 2);
            boolean columns = Arrays.stream(map.nextDesk[0]).anyMatch(desk -> desk >= 0);
            if (!columns) {
                return new Mix(144, 104);
            }
            return new Mix(144, benches ? 72 : 0);
        }

        @Override
        public void wander(Walk walk, double temperature, long steps) {
            walk.wander(temperature, steps, this);
        }
    }

    /** Draws from the exponential distribution: how many temperatures' worth a move may lose. */
    private static final double[] LOSSES = IntStream.range(0, 1024)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024))
            .toArray();

    /** Of 16 moves, how many go anywhere and not to a friend. */
    private static final int ANYWHERE = 2;

    private static final int BURST = 16;
    private static final int FEW_SWAPS = 10;
    private static final int ENTRIES_PER_STEP = 16;

    /** What a typical pair of friends is worth in the closest seats. */
    final double unit;

    final Occupancy chart;
    final ScoreTable scores;
    final Penalties penalties;
    final Dice dice;
    final Candidates candidates = new Candidates();
    private final Targets targets;
    private final Swaps swaps;
    private final Moves moves;
    private final int[] best;
    private final int[] bestBroken = new int[Priority.ALL.length];
    private long bestScore;
    /** How often the walk has come upon a better layout than the best, and upon one just as good. */
    long improvements;

    long equalled;
    private long steps;
    private int friendsSeat;

    Walk(SeatMap map, Ties ties, WishTable wishes, Targets targets, long seed) {
        unit = ties.typical * (map.lines.length < map.size ? SeatMap.BESIDE : SeatMap.AT_ONE_DESK);
        chart = new Occupancy(ties.nobody, map.size);
        scores = new ScoreTable(chart, map, ties);
        penalties = new Penalties(chart, map, wishes, unit);
        this.targets = targets;
        swaps = new Swaps(targets.pinned);
        moves = new Moves(swaps, map);
        dice = new Dice(seed);
        best = new int[ties.nobody];
        Arrays.fill(bestBroken, Integer.MAX_VALUE);
    }

    void startAt(int[] layout) {
        chart.seat(layout);
        scores.recount();
        penalties.recount();
        remember();
    }

    Candidates.Candidate current() {
        return new Candidates.Candidate(chart.layout(), penalties.brokenCounts.clone(), scores.score);
    }

    int[] best() {
        return best.clone();
    }

    /** Whether the best layout so far keeps every wish down to a priority. */
    boolean keeps(Priority last) {
        for (int priority = 0; priority <= last.ordinal(); priority++) {
            if (bestBroken[priority] > 0) {
                return false;
            }
        }
        return true;
    }

    boolean keepsEveryWish() {
        return keeps(Priority.ALL[Priority.ALL.length - 1]);
    }

    /** How many wishes of a priority the best layout so far breaks. */
    int fewestBroken(Priority priority) {
        return bestBroken[priority.ordinal()];
    }

    long bestScore() {
        return bestScore;
    }

    void wander(double temperature, long budget, Mix mix) {
        long end = spent() + budget;
        while (spent() < end) {
            // Moves come in bursts of one style, since the processor then foresees most branches.
            long style = dice.roll();
            int kind = (int) (style >>> 56);
            for (int i = 0; i < BURST; i++) {
                if (kind < mix.swaps()) {
                    trySwap(temperature);
                } else {
                    tryMove(temperature, kind < mix.swaps() + mix.runs(), style);
                }
            }
        }
    }

    private long spent() {
        return steps + penalties.looks / 2;
    }

    private void trySwap(double temperature) {
        long bits = dice.roll();
        int pupil = targets.movable[Dice.pick(bits, 0, targets.movable.length)];
        int from = chart.seatOf[pupil];
        int to = target(pupil, bits);
        long least = leastGain(temperature, bits);
        long gain = scores.gainOfSwap(from, to);
        long relief = penalties.reliefAt(from) + penalties.reliefAt(to);
        steps++;
        if (gain + relief >= least && from != to && !targets.pinned[to]) {
            chart.swap(from, to);
            settle(gain, relief, least);
        }
    }

    private void tryMove(double temperature, boolean ofRun, long style) {
        long bits = dice.roll();
        int pupil = targets.movable[Dice.pick(bits, 0, targets.movable.length)];
        int from = chart.seatOf[pupil];
        int to = target(pupil, bits);
        swaps.clear();
        if (ofRun) {
            moves.run(from, to, friendsSeat, style);
        } else {
            moves.desks(from, to, friendsSeat, style);
        }
        steps += 1 + swaps.count;
        long relief = 0;
        for (int i = 0; i < swaps.count; i++) {
            relief += penalties.reliefAt(swaps.ones[i]) + penalties.reliefAt(swaps.others[i]);
        }
        boolean quick = swaps.count <= FEW_SWAPS && swaps.areDisjoint();
        if (!quick) {
            steps += 2L * swaps.count;
            swaps.tryOn(chart);
        }
        long gain = quick ? scores.gainOfSwaps(swaps) : scores.gainOfMove();
        long least = leastGain(temperature, bits);
        // A large move that changes nothing is mostly a mirror image, and not worth updating the tables for.
        if (gain + relief >= least && (gain != 0 || relief != 0)) {
            if (quick) {
                swaps.tryOn(chart);
            }
            settle(gain, relief, least);
        } else {
            chart.undo();
        }
    }

    static long leastGain(double temperature, long bits) {
        return -(long) (temperature * LOSSES[(int) (bits >>> 54)]);
    }

    private int target(int pupil, long bits) {
        int[] friends = targets.friends[pupil];
        if (friends.length == 0 || (bits >>> 14 & 15) < ANYWHERE) {
            int[] seats = targets.anywhere[pupil];
            friendsSeat = seats[Dice.pick(bits, 18, seats.length)];
            return friendsSeat;
        }
        friendsSeat = chart.seatOf[friends[Dice.pick(bits, 18, friends.length)]];
        int[] around = targets.around[friendsSeat];
        return around[Dice.pick(bits, 32, around.length)];
    }

    private void settle(long gain, long relief, long least) {
        chart.enter();
        if (gain + penalties.saving(least - gain, relief > 0) < least) {
            chart.undo();
        } else {
            accept(gain);
        }
    }

    /** Visits every order of the first seats' occupants, by Heap's algorithm. */
    void tryEveryLayout(int seats) {
        for (int i = 0; seats > 1 && i < seats; i++) {
            tryEveryLayout(seats - 1);
            if (i < seats - 1) {
                chart.swap(seats % 2 == 0 ? i : 0, seats - 1);
                settle(scores.gainOfMove(), 1, Penalties.TOO_COSTLY);
            }
        }
    }

    /** Keeps the entered move, whose wishes have been judged. */
    void accept(long gain) {
        steps += scores.book(gain) / ENTRIES_PER_STEP;
        penalties.book();
        chart.keep();
        remember();
    }

    private void remember() {
        int order = Arrays.compare(penalties.brokenCounts, bestBroken);
        if (order < 0 || (order == 0 && scores.score > bestScore)) {
            bestScore = scores.score;
            improvements++;
            System.arraycopy(penalties.brokenCounts, 0, bestBroken, 0, bestBroken.length);
            System.arraycopy(chart.seatOf, 0, best, 0, best.length);
        } else if (order == 0 && scores.score == bestScore) {
            equalled++;
        }
    }
}
