package org.deskmates.search;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) in rounds: each heats the layout and cools it again.
 * Temperatures are shares of what a typical pair of friends at one desk is worth.
 */
record Annealing(double hottest, double coldest, int rounds, long steps, Walk.Mix mix) {
    private static final int STAGES = 24;

    void run(Walk walk, double unit) {
        for (int round = 0; round < rounds && steps > 0; round++) {
            // Now and then a round starts far hotter, to shake apart what is tied more strongly than is typical.
            double start = round % 4 == 3 ? Tune.get("shake", 3) * hottest : hottest;
            double cooling = StrictMath.pow(coldest / start, 1.0 / (STAGES - 1));
            double temperature = start * unit;
            for (int stage = 0; stage < STAGES; stage++) {
                walk.wander(temperature, steps / rounds / STAGES, mix);
                walk.penalties.press(Tune.get("press", 1.1));
                temperature *= cooling;
            }
            walk.penalties.ease(Tune.get("mem", 0.75));
        }
    }
}
