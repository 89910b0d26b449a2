package org.deskmates.search;

import org.deskmates.model.Effort;

/** How many steps each part of the search gets, and at which temperatures. */
final class Budget {
    private static final int USUAL_CLASS = 28;
    private static final int MOST_ROUNDS = 400;

    /**
     * How the main part is paced. Rules make a layout set at a higher temperature, and want longer rounds. Among
     * single desks no couple holds a layout together, so it sets within a narrow band, and in many ways.
     *
     * @param length of a fresh round, in usual rounds
     * @param reworkLength as a share of a fresh round
     * @param patience as a share of the usual steps
     * @param stretch how many times its patience a search may last
     * @param lastTries as a share of the usual rounds
     */
    private record Pace(
            double hottest,
            double coldest,
            double length,
            double reworkLength,
            double patience,
            double stretch,
            double lastTries) {
        static final Pace SEATS = new Pace(0.14, 0.07, 3, 0.5, 1.5, 2.5, 0.4);
        static final Pace SINGLE_DESKS = new Pace(0.095, 0.075, 4, 0.5, 2, 2.5, 0.5);
        static final Pace WITH_RULES = new Pace(0.2, 0.12, 4, 0.15, 0.85, 2, 0.6);
        static final Pace COUPLES = new Pace(0.085, 0.037, 1, 0.7, 0.33, 2.5, 0.12);
    }

    private final long steps;
    private final long mostSteps;
    private final int rounds;
    private final int agreement;
    private final double coldest;
    private final boolean anyRules;
    private final boolean isLarge;

    /** Pupils whom a rule pins to a seat earn no steps, so a chart that is pinned throughout takes none. */
    Budget(Effort effort, int movable, Ties ties, boolean anyRules) {
        long perPupil = switch (effort) {
            case QUICK -> 3_000;
            case NORMAL -> 50_000;
            case THOROUGH -> 800_000;
        };
        mostSteps = effort == Effort.THOROUGH ? 400_000_000 : 600 * perPupil;
        double difficulty = Math.min(3, StrictMath.pow(Math.max(1.0, (double) movable / USUAL_CLASS), 1.5));
        steps = Math.min(mostSteps, (long) (perPupil * movable * difficulty));
        long perRound = 70L * movable * movable * Math.max(1, movable / USUAL_CLASS);
        rounds = (int) Math.max(1, Math.min(MOST_ROUNDS, steps / Math.max(1, perRound)));
        agreement = effort == Effort.THOROUGH ? 40 : 6;
        coldest = Math.min(0.01, ties.weak / ties.typical / 20);
        this.anyRules = anyRules;
        isLarge = movable > 2 * USUAL_CLASS;
    }

    Annealing regrouping(Walk.Mix mix) {
        return new Annealing(0.13, 0.05, steps / 30, mix);
    }

    Annealing movingGroups() {
        return new Annealing(0.1, 0.025, steps / 60, Walk.Mix.DESKS_ONLY);
    }

    Rounds movingPupils(SeatMap map) {
        Pace free = map.hasOnlySingleDesks() ? Pace.SINGLE_DESKS : Pace.SEATS;
        return rounds(anyRules ? Pace.WITH_RULES : free, Walk.Mix.of(map));
    }

    Rounds movingCouples(CoupleStride stride) {
        return rounds(anyRules ? Pace.WITH_RULES : Pace.COUPLES, stride);
    }

    private Rounds rounds(Pace pace, Stride stride) {
        int patience = (int) Math.max(1, Math.round(rounds * pace.patience() / pace.length() * 1.2));
        long share = (long) (steps * pace.patience() / patience);
        // A class too large for several rounds gets one long one.
        long each = 4 * share > mostSteps ? steps * 5 / 6 : share;
        long affordable = mostSteps / Math.max(1, 2 * each);
        return new Rounds(
                new Annealing(pace.hottest(), pace.coldest(), each, stride),
                new Annealing(pace.hottest() / 2, pace.coldest() * 0.7, (long) (each * pace.reworkLength()), stride),
                new Annealing(0.4, 0.15, each, stride),
                agreement,
                patience,
                (int) Math.max(1, Math.min(affordable, Math.round(patience * pace.stretch()))),
                (int) Math.min(affordable / 2, Math.round(rounds * pace.lastTries())));
    }

    Annealing finishing(Walk.Mix mix) {
        return new Annealing(0.05, coldest, steps / (isLarge || rounds == 1 ? 10 : 100), mix);
    }
}
