package org.deskmates.placement.string;

import java.util.List;
import org.deskmates.events.Matching;
import org.deskmates.events.Placement;
import org.deskmates.events.Warning;
import org.deskmates.model.Approach;
import org.deskmates.model.Method;
import org.deskmates.placement.exact.HeaviestString;
import org.deskmates.score.Classroom;
import org.jspecify.annotations.Nullable;

/** The thesis's phases 2 and 3, for a room of two-seat desks: string the couples, and lay the string through the room. */
public final class ClassicPlacement {
    private static final int MOST_PUPILS_WITH_EVERY_TIE = 40;
    private static final int TIES_IN_LARGER_CLASSES = 32;

    private final Classroom classroom;
    private final List<List<String>> couples;
    private final int[][] weights;

    private ClassicPlacement(Classroom classroom, List<List<String>> couples) {
        this.classroom = classroom;
        this.couples = couples;
        weights = CoupleWeights.of(classroom, couples);
    }

    public static Placement place(Classroom classroom, Matching matching) {
        ClassicPlacement placement = new ClassicPlacement(classroom, matching.couples());
        Strings strings = NearestNeighbour.strings(placement.weights);
        Approach approach = classroom.request().approach();
        if (approach.method() != Method.EXACT) {
            return placement.lay(strings, null);
        }
        HeaviestString exact = HeaviestString.find(placement.weights, strings.first(), approach.effort());
        Strings improved = new Strings(placement.weights, List.of(exact.string()));
        // Where the nearest neighbour was right all along, its ties give the next phase more to choose from.
        return placement.lay(improved.score() > strings.score() ? improved : strings, exact.proven());
    }

    private Placement lay(Strings strings, @Nullable Boolean proven) {
        Snake snake = new Snake(classroom.floorPlan(), couples.size());
        int mostKept = classroom.size() <= MOST_PUPILS_WITH_EVERY_TIE ? Integer.MAX_VALUE : TIES_IN_LARGER_CLASSES;
        StringOrientation orientation = new StringOrientation(strings, snake, weights, mostKept);
        int[][] pupils = CoupleWeights.numbers(classroom, couples);
        List<int[]> candidates = orientation.kept().stream()
                .map(string -> snake.seat(string, pupils, classroom.size()))
                .toList();
        List<String> warnings =
                Boolean.FALSE.equals(proven) ? Warning.sentences(List.of(Warning.unprovenString())) : List.of();
        return new Placement(candidates, null, strings.score(), orientation.score(), proven, warnings);
    }
}
