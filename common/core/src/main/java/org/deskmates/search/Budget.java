package org.deskmates.search;

import org.deskmates.model.Effort;

/** How many steps each part of the search gets, and at which temperatures. */
final class Budget {
    private final long steps;
    private final int rounds;

    /** Pupils whom a rule pins to a seat earn no steps, so a chart that is pinned throughout takes none. */
    Budget(Effort effort, int movable) {
        long perPupil =
                switch (effort) {
                    case QUICK -> 6_000;
                    case NORMAL -> (long) Tune.get("steps", 70_000);
                    case THOROUGH -> 1_000_000;
                };
        long most = effort == Effort.THOROUGH ? 1_000_000_000 : 400 * perPupil;
        steps = Math.min(most, perPupil * movable * Math.min(movable, 30) / 30);
        long perRound = (long) Tune.get("round", 100) * movable * movable;
        rounds = (int) Math.max(1, Math.min(200, steps / Math.max(1, perRound)));
    }

    Annealing regrouping(Walk.Mix mix) {
        return new Annealing(0.15, 0.03, 1, steps / 25, mix);
    }

    Annealing movingGroups() {
        return new Annealing(0.1, 0.015, 1, steps / 25, Walk.Mix.DESKS_ONLY);
    }

    Annealing movingPupils(Walk.Mix mix) {
        return new Annealing(Tune.get("hot", 0.13), Tune.get("cold", 0.04), rounds, steps * 4 / 5, mix);
    }

    Annealing finishing(Walk.Mix mix) {
        return new Annealing(Tune.get("fhot", 0.05), 0.01, 1, (long) (steps * Tune.get("fin", 0.05)), mix);
    }
}
