package org.deskmates.survey.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lays a sociogram out so that pupils who chose each other are close, by the forces of Fruchterman and Reingold: every
 * two pupils repel, and a choice attracts. The same class always gets the same picture. In a large class, each round
 * lets a different sample of the others stand for all who repel a pupil, so the time grows with the pupils and ties.
 */
final class Springs {

    /** No two pupils end up closer than this, which leaves room for their names. */
    static final int ELBOW_ROOM = 92;

    static final int MARGIN = 70;

    private static final int ROUNDS = 300;
    private static final double SPRING = 115;
    private static final int SAMPLE = 40;

    /** The pull to the middle keeps pupils without a choice in the picture, and is stronger upwards to make it wide. */
    private static final double PULL_ACROSS = 0.7;

    private static final double PULL_UPWARDS = 2.6;

    /** Whom each pupil chose or was chosen by; twice where both. */
    private final int[][] ties;

    private final double[] x;
    private final double[] y;
    private final double[] pull;

    private Springs(Friendships friendships) {
        ties = new int[friendships.size()][];
        x = new double[friendships.size()];
        y = new double[friendships.size()];
        pull = new double[friendships.size()];
        for (int pupil = 0; pupil < x.length; pupil++) {
            x[pupil] = SPRING * Math.sqrt(pupil + 0.5) * StrictMath.cos(pupil * Spacing.GOLDEN_ANGLE);
            y[pupil] = SPRING * Math.sqrt(pupil + 0.5) * StrictMath.sin(pupil * Spacing.GOLDEN_ANGLE);
            ties[pupil] = IntStream.concat(friendships.choicesOf(pupil), friendships.choosersOf(pupil))
                    .toArray();
            // Nothing else holds back a pupil who neither chose nor was chosen.
            pull[pupil] = ties[pupil].length == 0 ? 2.5 : 1;
        }
    }

    static List<Point> arrange(Friendships friendships) {
        Springs springs = new Springs(friendships);
        for (int round = ROUNDS; round > 0; round--) {
            springs.relax(round, 4 * SPRING * round * round / (ROUNDS * ROUNDS));
        }
        return springs.spacedOut();
    }

    private void relax(int round, double longestStep) {
        int every = (x.length + SAMPLE - 1) / SAMPLE;
        for (int pupil = 0; pupil < x.length; pupil++) {
            double forceX = -PULL_ACROSS * pull[pupil] * x[pupil];
            double forceY = -PULL_UPWARDS * pull[pupil] * y[pupil];
            for (int other = (pupil + round) % every; other < x.length; other += every) {
                double dx = x[pupil] - x[other];
                double dy = y[pupil] - y[other];
                double push = every * SPRING * SPRING / Math.max(1, dx * dx + dy * dy);
                forceX += push * dx;
                forceY += push * dy;
            }
            for (int other : ties[pupil]) {
                double dx = x[pupil] - x[other];
                double dy = y[pupil] - y[other];
                double draw = Math.sqrt(dx * dx + dy * dy) / SPRING;
                forceX -= draw * dx;
                forceY -= draw * dy;
            }
            double force = Math.max(1, Math.sqrt(forceX * forceX + forceY * forceY));
            x[pupil] += forceX * Math.min(1, longestStep / force);
            y[pupil] += forceY * Math.min(1, longestStep / force);
        }
    }

    private List<Point> spacedOut() {
        Spacing spacing = new Spacing(ELBOW_ROOM);
        List<Point> taken = new ArrayList<>();
        for (int pupil = 0; pupil < x.length; pupil++) {
            taken.add(spacing.takeNear(x[pupil], y[pupil]));
        }
        int left = taken.stream().mapToInt(Point::x).min().orElse(0) - MARGIN;
        int top = taken.stream().mapToInt(Point::y).min().orElse(0) - MARGIN;
        return taken.stream()
                .map(spot -> new Point(spot.x() - left, spot.y() - top))
                .toList();
    }
}
