package org.deskmates.search;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) in rounds: each heats the layout and cools it again.
 * Temperatures are shares of what a typical pair of friends at one desk is worth.
 */
record Annealing(double hottest, double coldest, int rounds, long steps, Walk.Mix mix) {
    private static final int STAGES = 24;

    void run(Walk walk, double unit) {
        double cooling = StrictMath.pow(coldest / hottest, 1.0 / (STAGES - 1));
        for (int round = 0; round < rounds; round++) {
            double temperature = hottest * unit;
            for (int stage = 0; stage < STAGES; stage++) {
                walk.wander(temperature, steps / rounds / STAGES, mix);
                walk.penalties.press(Tune.get("press", 1.1));
                temperature *= cooling;
            }
            walk.penalties.ease(Tune.get("mem", 0.75));
        }
    }
}
