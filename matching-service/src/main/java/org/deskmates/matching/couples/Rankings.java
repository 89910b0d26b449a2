package org.deskmates.matching.couples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.deskmates.matching.stable.Preferences;
import org.deskmates.model.Choice;
import org.deskmates.score.Classroom;

/**
 * Turns the points that each pupil gave, times the question's weight, into strict lists. Ties and unnamed classmates
 * follow a lot drawn from the seed. The whole class shares one lot, since separate ones would make up cycles of
 * preference that no pupil has, and cycles are what rules a stable matching out.
 */
final class Rankings {
    private final int[][] given;
    private final Random random;

    Rankings(Classroom classroom) {
        given = new int[classroom.size()][classroom.size()];
        for (Choice choice : classroom.request().choices()) {
            given[classroom.numberOf(choice.from())][classroom.numberOf(choice.to())] +=
                    classroom.request().goal().weight(choice.question()) * choice.points();
        }
        random = new Random(classroom.request().approach().seed());
    }

    /** Lists under the next lot, each of those classmates with whom the pupil may form a couple. */
    Preferences draw(BiPredicate<Integer, Integer> mayPair) {
        List<Integer> lot =
                new ArrayList<>(IntStream.range(0, given.length).boxed().toList());
        Collections.shuffle(lot, random);
        return new Preferences(IntStream.range(0, given.length)
                .mapToObj(pupil -> lot.stream()
                        .filter(other -> other != pupil && mayPair.test(pupil, other))
                        .sorted(Comparator.comparingInt(other -> -given[pupil][other]))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new));
    }
}
