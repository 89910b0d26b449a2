package org.deskmates.survey.insight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The spots of a sociogram that are taken, by square, so that a new one is compared only with those around it. */
final class Spacing {
    static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private static final double TURN_COS = StrictMath.cos(GOLDEN_ANGLE);
    private static final double TURN_SIN = StrictMath.sin(GOLDEN_ANGLE);

    /** Each square lists the spots in it and in the eight around it. */
    private final Map<Long, List<Point>> around = new HashMap<>();

    private final int room;

    Spacing(int room) {
        this.room = room;
    }

    /** Takes the first spot with room on a spiral from this place. Its steps widen, to get out of a crowd soon. */
    Point takeNear(double x, double y) {
        double cos = 1;
        double sin = 0;
        for (int turn = 0; ; turn++) {
            double away = Math.max(6 * Math.sqrt(turn), turn / 2.0);
            Point spot = new Point((int) (x + away * cos), (int) (y + away * sin));
            if (isFree(spot)) {
                take(spot);
                return spot;
            }
            double turned = cos * TURN_COS - sin * TURN_SIN;
            sin = sin * TURN_COS + cos * TURN_SIN;
            cos = turned;
        }
    }

    private boolean isFree(Point spot) {
        for (Point other : around.getOrDefault(square(spot, 0, 0), List.of())) {
            int dx = other.x() - spot.x();
            int dy = other.y() - spot.y();
            if (dx * dx + dy * dy < room * room) {
                return false;
            }
        }
        return true;
    }

    private void take(Point spot) {
        for (int right = -1; right <= 1; right++) {
            for (int down = -1; down <= 1; down++) {
                around.computeIfAbsent(square(spot, right, down), square -> new ArrayList<>())
                        .add(spot);
            }
        }
    }

    private long square(Point spot, int right, int down) {
        return 1_000_003L * (Math.floorDiv(spot.x(), room) + right) + Math.floorDiv(spot.y(), room) + down;
    }
}
