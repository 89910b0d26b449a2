package org.deskmates.survey.insight;

import java.util.ArrayList;
import java.util.List;

/**
 * Lays a sociogram out so that pupils who chose each other are close, by the forces of Fruchterman and Reingold: every
 * two pupils repel, and a choice attracts. The same class always gets the same picture. Each round is quadratic in the
 * class's size.
 */
final class Springs {

    /** No two pupils end up closer than this, which leaves room for their names. */
    static final int ELBOW_ROOM = 92;

    static final int MARGIN = 70;

    private static final int ROUNDS = 300;
    private static final double SPRING = 115;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** The pull to the middle keeps pupils without a choice in the picture, and is stronger upwards to make it wide. */
    private static final double PULL_ACROSS = 0.7;

    private static final double PULL_UPWARDS = 2.6;

    private final Friendships friendships;
    private final double[] x;
    private final double[] y;
    private final double[] pull;

    private Springs(Friendships friendships) {
        this.friendships = friendships;
        x = new double[friendships.size()];
        y = new double[friendships.size()];
        pull = new double[friendships.size()];
        for (int pupil = 0; pupil < x.length; pupil++) {
            x[pupil] = SPRING * Math.sqrt(pupil + 0.5) * StrictMath.cos(pupil * GOLDEN_ANGLE);
            y[pupil] = SPRING * Math.sqrt(pupil + 0.5) * StrictMath.sin(pupil * GOLDEN_ANGLE);
            // Nothing else holds back a pupil who neither chose nor was chosen.
            pull[pupil] = friendships.choicesOf(pupil).count()
                                    + friendships.choosersOf(pupil).count()
                            == 0
                    ? 2.5
                    : 1;
        }
    }

    static List<Point> arrange(Friendships friendships) {
        Springs springs = new Springs(friendships);
        for (int round = ROUNDS; round > 0; round--) {
            springs.relax(4 * SPRING * round * round / (ROUNDS * ROUNDS));
        }
        return springs.spacedOut();
    }

    private void relax(double longestStep) {
        for (int pupil = 0; pupil < x.length; pupil++) {
            double forceX = -PULL_ACROSS * pull[pupil] * x[pupil];
            double forceY = -PULL_UPWARDS * pull[pupil] * y[pupil];
            for (int other = 0; other < x.length; other++) {
                double dx = x[pupil] - x[other];
                double dy = y[pupil] - y[other];
                double squared = Math.max(1, dx * dx + dy * dy);
                int choices = (friendships.chose(pupil, other) ? 1 : 0) + (friendships.chose(other, pupil) ? 1 : 0);
                double push = SPRING * SPRING / squared - (choices == 0 ? 0 : choices * Math.sqrt(squared) / SPRING);
                forceX += push * dx;
                forceY += push * dy;
            }
            double force = Math.max(1, Math.sqrt(forceX * forceX + forceY * forceY));
            x[pupil] += forceX * Math.min(1, longestStep / force);
            y[pupil] += forceY * Math.min(1, longestStep / force);
        }
    }

    /** Gives each pupil the first spot with elbow room, on a spiral from where the forces left them. */
    private List<Point> spacedOut() {
        List<Point> taken = new ArrayList<>();
        for (int pupil = 0; pupil < x.length; pupil++) {
            for (int turn = 0; taken.size() == pupil; turn++) {
                double away = 6 * Math.sqrt(turn);
                Point spot = new Point((int) (x[pupil] + away * StrictMath.cos(turn * GOLDEN_ANGLE)), (int)
                        (y[pupil] + away * StrictMath.sin(turn * GOLDEN_ANGLE)));
                if (taken.stream().allMatch(other -> other.distanceTo(spot) >= ELBOW_ROOM)) {
                    taken.add(spot);
                }
            }
        }
        int left = taken.stream().mapToInt(Point::x).min().orElse(0) - MARGIN;
        int top = taken.stream().mapToInt(Point::y).min().orElse(0) - MARGIN;
        return taken.stream()
                .map(spot -> new Point(spot.x() - left, spot.y() - top))
                .toList();
    }
}
