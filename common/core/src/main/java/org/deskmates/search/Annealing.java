package org.deskmates.search;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) in rounds: each heats the layout and cools it again.
 * Temperatures are shares of what a typical pair of friends at one desk is worth.
 */
record Annealing(double hottest, double coldest, int rounds, long steps, Walk.Mix mix) {
    /** A class does not tell beforehand at which temperature it sets, so the rounds take turns with these factors. */
    private static final double[] HEAT = {1, 0.65, 1, 2.5};

    private static final double[] COLD = {0.7, 0.55, 1.1, 1};
    private static final int STAGES = 24;
    private static final int QUENCH_STAGES = 3;
    private static final double QUENCH_SHARPNESS = 8;
    private static final double PRESSURE = 1.12;
    private static final double MEMORY = 0.7;

    void run(Walk walk) {
        long stageSteps = steps / rounds / (STAGES + QUENCH_STAGES);
        for (int round = 0; round < rounds && stageSteps > 0; round++) {
            double temperature = walk.unit * hottest * HEAT[round % HEAT.length];
            double last = walk.unit * coldest * COLD[round % COLD.length];
            double cooling = StrictMath.pow(last / temperature, 1.0 / (STAGES - 1));
            for (int stage = 0; stage < STAGES; stage++) {
                walk.wander(temperature, stageSteps, mix);
                walk.penalties.press(PRESSURE);
                temperature *= cooling;
            }
            quench(walk, last, stageSteps);
            walk.penalties.ease(MEMORY);
        }
    }

    /** Mends what wishes are still broken and shakes out the last noise, so that the round ends on a fair candidate. */
    private void quench(Walk walk, double temperature, long stageSteps) {
        walk.penalties.sharpen(QUENCH_SHARPNESS);
        for (int stage = 0; stage < QUENCH_STAGES; stage++) {
            walk.wander(temperature / (1.5 * (stage + 1)), stageSteps, mix);
        }
        walk.candidates.add(walk.current());
        walk.penalties.sharpen(1);
    }
}
