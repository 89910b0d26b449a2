package org.deskmates.placement.string;

import java.util.List;
import org.deskmates.score.Classroom;

/** The weight between two couples is the sum of the affinities between their pupils (thesis ch. 5). */
public final class CoupleWeights {
    private CoupleWeights() {}

    /** A symmetric matrix in the order of the couples, which may be of any size. */
    public static int[][] of(Classroom classroom, List<List<String>> couples) {
        int[][] pupils = numbers(classroom, couples);
        int[][] weights = new int[pupils.length][pupils.length];
        for (int first = 0; first < pupils.length; first++) {
            for (int second = 0; second < first; second++) {
                for (int pupil : pupils[first]) {
                    for (int other : pupils[second]) {
                        weights[first][second] += classroom.affinity(pupil, other);
                    }
                }
                weights[second][first] = weights[first][second];
            }
        }
        return weights;
    }

    static int[][] numbers(Classroom classroom, List<List<String>> couples) {
        return couples.stream()
                .map(couple -> couple.stream().mapToInt(classroom::numberOf).toArray())
                .toArray(int[][]::new);
    }
}
