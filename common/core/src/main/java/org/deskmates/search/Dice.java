package org.deskmates.search;

/** Seeded random numbers (SplitMix64), written out so that no JDK can change a layout. */
final class Dice {
    private long state;

    Dice(long seed) {
        state = seed;
        state = roll();
    }

    long roll() {
        long bits = state += 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** A number below a small bound, from the 14 bits that start at a position: one roll serves several choices. */
    static int pick(long bits, int position, int bound) {
        return (int) (((bits >>> position & 0x3FFF) * bound) >>> 14);
    }
}
