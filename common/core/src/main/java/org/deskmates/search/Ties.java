package org.deskmates.search;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A class's affinities as tables. The number after the last pupil, {@link #nobody}, stands for an empty seat. */
final class Ties {
    final int nobody;
    final int[][] affinity;
    /** For each pupil, the classmates with an affinity other than 0. */
    final int[][] tied;
    /** The mean of the pupils' strongest affinities: the scale of temperatures and penalties. */
    final double typical;
    /** The lower quartile of the affinities, by size: what the last, coldest steps must still tell apart. */
    final int weak;

    Ties(int pupils, IntBinaryOperator affinityOf) {
        nobody = pupils;
        affinity = new int[nobody + 1][nobody + 1];
        tied = new int[nobody + 1][0];
        int[] found = new int[nobody];
        long strongestTotal = 0;
        int withTies = 0;
        for (int pupil = 0; pupil < nobody; pupil++) {
            int count = 0;
            int strongest = 0;
            int worst = 0;
            for (int other = 0; other < nobody; other++) {
                int value = affinityOf.applyAsInt(pupil, other);
                affinity[pupil][other] = value;
                strongest = Math.max(strongest, value);
                worst = Math.max(worst, -value);
                found[count] = other;
                count += value == 0 ? 0 : 1;
            }
            tied[pupil] = Arrays.copyOf(found, count);
            strongestTotal += strongest > 0 ? strongest : worst / 4 + Math.min(worst, 1);
            withTies += Math.min(count, 1);
        }
        typical = withTies == 0 ? 1 : (double) strongestTotal / withTies;
        int[] sizes = IntStream.range(0, nobody)
                .flatMap(pupil -> Arrays.stream(tied[pupil]).map(other -> Math.abs(affinity[pupil][other])))
                .sorted()
                .toArray();
        weak = sizes.length == 0 ? 1 : sizes[sizes.length / 4];
    }
}
