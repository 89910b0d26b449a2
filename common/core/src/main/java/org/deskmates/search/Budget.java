package org.deskmates.search;

import org.deskmates.model.Effort;

/** How many steps each part of the search gets, and at which temperatures. */
final class Budget {
    private static final int USUAL_CLASS = 28;
    private static final int MOST_ROUNDS = 400;

    private final long steps;
    private final int rounds;
    private final double coldest;

    /** Pupils whom a rule pins to a seat earn no steps, so a chart that is pinned throughout takes none. */
    Budget(Effort effort, int movable, Ties ties) {
        long perPupil = switch (effort) {
            case QUICK -> 4_000;
            case NORMAL -> 50_000;
            case THOROUGH -> 1_100_000;
        };
        long most = effort == Effort.THOROUGH ? 400_000_000 : 600 * perPupil;
        double difficulty = Math.min(3, StrictMath.pow(Math.max(1.0, (double) movable / USUAL_CLASS), 1.5));
        steps = Math.min(most, (long) (perPupil * movable * difficulty));
        long perRound = 70L * movable * movable * Math.max(1, movable / USUAL_CLASS);
        rounds = (int) Math.max(1, Math.min(MOST_ROUNDS, steps / Math.max(1, perRound)));
        coldest = Math.min(0.01, ties.weak / ties.typical / 20);
    }

    Annealing regrouping(Walk.Mix mix) {
        return new Annealing(0.13, 0.05, 1, steps / 30, mix);
    }

    Annealing movingGroups() {
        return new Annealing(0.1, 0.025, 1, steps / 30, Walk.Mix.DESKS_ONLY);
    }

    Annealing movingPupils(Walk.Mix mix) {
        return new Annealing(0.12, 0.06, rounds, steps * 5 / 6, mix);
    }

    Annealing finishing(Walk.Mix mix) {
        return new Annealing(0.05, coldest, 1 + rounds / 20, steps / 10, mix);
    }
}
