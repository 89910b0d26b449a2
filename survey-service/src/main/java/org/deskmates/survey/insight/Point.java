package org.deskmates.survey.insight;

/** A place in a sociogram, measured from its top left corner. */
public record Point(int x, int y) {

    double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    Point towards(Point other, double distance) {
        double part = distance / Math.max(1, distanceTo(other));
        return new Point((int) Math.round(x + part * (other.x - x)), (int) Math.round(y + part * (other.y - y)));
    }
}
