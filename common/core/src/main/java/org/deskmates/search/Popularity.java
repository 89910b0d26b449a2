package org.deskmates.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.deskmates.score.Classroom;

/** Who is overlooked and who is well liked, for the aim inclusion. Only questions of positive weight count. */
public final class Popularity {
    private final int[] chosenBy;
    private final int overlookedUpTo;
    private final int wellLikedFrom;

    public Popularity(Classroom classroom) {
        chosenBy = new int[classroom.size()];
        for (int pupil = 0; pupil < chosenBy.length; pupil++) {
            for (int hoped : classroom.hopes(pupil)) {
                chosenBy[hoped]++;
            }
        }
        int total = Arrays.stream(chosenBy).sum();
        int pupils = Math.max(1, chosenBy.length);
        overlookedUpTo = total == 0 ? -1 : (total - 1) / (2 * pupils);
        wellLikedFrom = total / pupils + 1;
    }

    /** Whether fewer than half as many classmates chose the pupil as chose the average one. */
    public boolean isOverlooked(int pupil) {
        return chosenBy[pupil] <= overlookedUpTo;
    }

    /** Whether more classmates chose the pupil than chose the average one. */
    public boolean isWellLiked(int pupil) {
        return chosenBy[pupil] >= wellLikedFrom;
    }

    BitSet wellLiked() {
        return Wish.setOf(
                IntStream.range(0, chosenBy.length).filter(this::isWellLiked).toArray());
    }
}
