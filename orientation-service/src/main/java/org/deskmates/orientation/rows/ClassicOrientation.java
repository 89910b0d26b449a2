package org.deskmates.orientation.rows;

import java.util.List;
import org.deskmates.model.Quality;
import org.deskmates.score.Assessment;
import org.deskmates.score.Classroom;

/** The thesis's phase 4: of the tied candidates, the one that gains most across the aisles once its rows are turned. */
public final class ClassicOrientation {
    private ClassicOrientation() {}

    /** The thesis leaves a further tie open; here the better layout takes it. */
    public static Turned choose(Classroom classroom, List<int[]> candidates) {
        RowOrientation rows = new RowOrientation(classroom);
        List<Turned> turned = candidates.stream().map(rows::turn).toList();
        long highest = turned.stream().mapToLong(Turned::aisleScore).max().orElseThrow();
        Turned best = turned.get(0);
        Quality bestQuality = null;
        for (Turned candidate : turned) {
            if (candidate.aisleScore() == highest) {
                Quality quality = new Assessment(classroom, candidate.seatOf()).quality();
                if (bestQuality == null || quality.isBetterThan(bestQuality)) {
                    best = candidate;
                    bestQuality = quality;
                }
            }
        }
        return best;
    }
}
