package org.deskmates.search;

import org.deskmates.model.Effort;

/** How many steps each part of the search gets, and at which temperatures. */
final class Budget {
    private static final int USUAL_CLASS = 30;
    private static final int MOST_ROUNDS = 400;

    private final long steps;
    private final int rounds;
    private final double coldest;

    /** Pupils whom a rule pins to a seat earn no steps, so a chart that is pinned throughout takes none. */
    Budget(Effort effort, int movable, Ties ties) {
        long perPupil =
                switch (effort) {
                    case QUICK -> 6_000;
                    case NORMAL -> (long) Tune.get("steps", 75_000);
                    case THOROUGH -> 1_200_000;
                };
        long most = effort == Effort.THOROUGH ? 400_000_000 : 600 * perPupil;
        double difficulty = StrictMath.sqrt(Math.max(1.0, (double) movable / USUAL_CLASS));
        steps = Math.min(most, (long) (perPupil * movable * difficulty));
        long perRound = (long) Tune.get("round", 100) * movable * movable * Math.max(1, movable / USUAL_CLASS);
        rounds = (int) Math.max(1, Math.min(MOST_ROUNDS, steps / Math.max(1, perRound)));
        coldest = Math.min(0.01, ties.weak / ties.typical / 20);
    }

    Annealing regrouping(Walk.Mix mix) {
        return new Annealing(0.13, 0.03, 1, (long) (steps * Tune.get("early", 0.03)), mix);
    }

    Annealing movingGroups() {
        return new Annealing(0.1, 0.015, 1, (long) (steps * Tune.get("early", 0.03)), Walk.Mix.DESKS_ONLY);
    }

    Annealing movingPupils(Walk.Mix mix) {
        return new Annealing(Tune.get("hot", 0.13), Tune.get("cold", 0.04), rounds, steps * 4 / 5, mix);
    }

    Annealing finishing(Walk.Mix mix) {
        return new Annealing(Tune.get("fhot", 0.05), coldest, 1 + rounds / 20, (long) (steps * Tune.get("fin", 0.1)), mix);
    }
}
