package org.deskmates.search;

import java.util.Optional;

/**
 * Walks over who shares which desk of a {@link DeskGrid}, and leaves the {@link Sides} to an exact step. A couple that
 * moves then does not lose its friends across the aisle by facing the wrong way, which is what holds a walk over seats
 * in a layout just short of the best.
 */
final class CoupleStride implements Stride {
    private static final int MOST_DESKS = 40;
    /** Of 256 moves, how many swap two pupils; the rest move couples. */
    private static final int SWAPS = 96;

    private static final int BURST = 8;
    /** Of 8 moves, this last one goes anywhere and not to a friend. */
    private static final int ANYWHERE = 7;

    private static final int STEPS_FOR_SIDES = 6;
    private static final int STEPS_FOR_A_RECOUNT = 100;

    private final DeskGrid grid;
    private final Targets targets;
    private final PairWorth worth;
    private final Couples couples;
    private final Sides sides;
    private final ColumnMoves moves;
    private final int[] seatOf;
    private long withoutSides;
    private long ofSides;
    private long mostOfSides;
    private long steps;

    private CoupleStride(DeskGrid grid, PairWorth worth, Targets targets) {
        this.grid = grid;
        this.worth = worth;
        this.targets = targets;
        couples = new Couples(grid, worth);
        sides = new Sides(grid, worth, couples);
        seatOf = new int[worth.width];
        moves = new ColumnMoves(grid, couples);
    }

    /** Empty where the room or the wishes do not allow it. */
    static Optional<CoupleStride> of(SeatMap map, Ties ties, WishTable wishes, Targets targets) {
        return map.desks.length <= MOST_DESKS && PairWorth.canPrice(wishes, ties.nobody)
                ? DeskGrid.of(map).map(grid -> new CoupleStride(grid, new PairWorth(ties, wishes, map.size), targets))
                : Optional.empty();
    }

    @Override
    public void wander(Walk walk, double temperature, long budget) {
        worth.price(walk.penalties);
        couples.seatAsIn(walk.chart);
        moves.keep();
        withoutSides = couples.worthWithoutSides();
        ofSides = sides.worth();
        mostOfSides = ofSides + walk.penalties.total();
        long worthShowing = walk.keepsEveryWish() ? walk.bestScore() : worth();
        for (steps = STEPS_FOR_A_RECOUNT; steps < budget; ) {
            long style = walk.dice.roll();
            for (int i = 0; i < BURST; i++) {
                long bits = walk.dice.roll();
                long least = Walk.leastGain(temperature, bits);
                boolean moved = style >>> 56 < SWAPS ? trySwap(style, bits, least) : tryMove(style, bits, least);
                if (moved && worth() >= worthShowing) {
                    steps += 2 * STEPS_FOR_SIDES;
                    if (sides.seat(seatOf) <= walk.fewestBroken(Priority.NOT_LEFT_OUT)) {
                        worthShowing = worth() + 1;
                        steps += STEPS_FOR_A_RECOUNT;
                        walk.startAt(seatOf);
                    }
                }
            }
        }
        sides.seat(seatOf);
        walk.startAt(seatOf);
    }

    /** The score less the penalties, as kept up move by move. */
    long worth() {
        return withoutSides + ofSides;
    }

    private boolean trySwap(long style, long bits, long least) {
        steps += 2;
        int pupil = looserOfTwo(bits);
        int couple = couples.coupleOf[pupil];
        int way = (int) style & 7;
        int friend = friendOf(pupil, way, bits, 14);
        int target = friend < 0 ? Dice.pick(bits, 14, grid.size) : couples.coupleOf[friend];
        boolean beside = friend >= 0 && way > DeskGrid.RIGHT;
        if (friend >= 0 && !beside) {
            target = couples.at[grid.next[way][couples.deskOf[target]]];
        }
        if (target == couple || target == grid.size) {
            return false;
        }
        int other = beside
                ? couples.partnerOf(friend, target)
                : (bits >>> 30 & 1) == 0 ? couples.one[target] : couples.other[target];
        return trySwap(pupil, couple, other, target, least);
    }

    /** Close friends hardly ever part, so it is a waste to ask them often. */
    private int looserOfTwo(long bits) {
        int one = targets.movable[Dice.pick(bits, 0, targets.movable.length)];
        int other = targets.movable[Dice.pick(bits, 40, targets.movable.length)];
        return couples.beside(couples.coupleOf[other]) < couples.beside(couples.coupleOf[one]) ? other : one;
    }

    private int friendOf(int pupil, int way, long bits, int position) {
        int[] friends = targets.friends[pupil];
        return friends.length == 0 || way == ANYWHERE ? -1 : friends[Dice.pick(bits, position, friends.length)];
    }

    private boolean trySwap(int pupil, int couple, int other, int target, long least) {
        int before = neighbour(DeskGrid.FRONT, couple);
        int after = neighbour(DeskGrid.BACK, couple);
        int beforeTarget = neighbour(DeskGrid.FRONT, target);
        int afterTarget = neighbour(DeskGrid.BACK, target);
        boolean countedTwice = before == target || after == target;
        long[] links = couples.links[couple];
        long[] targetLinks = couples.links[target];
        long old = couples.beside(couple)
                + couples.beside(target)
                + links[before]
                + links[after]
                + targetLinks[beforeTarget]
                + targetLinks[afterTarget]
                - (countedTwice ? links[target] : 0);
        int partner = couples.partnerOf(pupil, couple);
        int othersPartner = couples.partnerOf(other, target);
        couples.form(couple, other, partner);
        couples.form(target, pupil, othersPartner);
        long now = couples.beside(couple)
                + couples.beside(target)
                + couples.link(couple, before)
                + couples.link(couple, after)
                + couples.link(target, beforeTarget)
                + couples.link(target, afterTarget)
                - (countedTwice ? couples.link(couple, target) : 0);
        if (!accepts(now - old, least)) {
            couples.form(couple, pupil, partner);
            couples.form(target, other, othersPartner);
            return false;
        }
        steps += STEPS_FOR_SIDES;
        couples.relink(couple);
        couples.relink(target);
        moves.recount();
        return true;
    }

    private int neighbour(int way, int couple) {
        return couples.at[grid.next[way][couples.deskOf[couple]]];
    }

    private boolean tryMove(long style, long bits, long least) {
        steps += 3;
        int pupil = targets.movable[Dice.pick(bits, 0, targets.movable.length)];
        int from = couples.deskOf[couples.coupleOf[pupil]];
        int way = (int) style & 7;
        int friend = friendOf(pupil, way, bits, 14);
        if (friend >= 0 && couples.coupleOf[friend] == couples.coupleOf[pupil]) {
            friend = friendOf(pupil, way, bits, 40);
        }
        int to = friend < 0 ? Dice.pick(bits, 14, grid.size) : couples.deskOf[couples.coupleOf[friend]];
        if (friend >= 0) {
            int next = grid.next[way <= DeskGrid.RIGHT ? way : way & 1][to];
            to = next == grid.size ? to : next;
        }
        if (to == from) {
            return false;
        }
        boolean accepted = accepts(moves.tryMove(from, to, style >>> 8, bits >>> 28), least);
        if (accepted) {
            moves.keep();
        } else {
            moves.undo();
        }
        return accepted;
    }

    /** The sides are solved only for a move that would pass if they came out as well as they lately have, or mended every wish. */
    private boolean accepts(long gain, long least) {
        if (gain + mostOfSides - ofSides < least) {
            return false;
        }
        steps += STEPS_FOR_SIDES;
        long now = sides.worth();
        if (gain + now - ofSides < least) {
            return false;
        }
        withoutSides += gain;
        ofSides = now;
        mostOfSides = Math.max(mostOfSides, now);
        return true;
    }
}
