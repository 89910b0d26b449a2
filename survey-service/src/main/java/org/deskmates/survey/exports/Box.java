package org.deskmates.survey.exports;

/** A rectangle on the page, in points from the top left. */
record Box(double x, double y, double width, double height) {
    Box inset(double margin) {
        return new Box(x + margin, y + margin, width - 2 * margin, height - 2 * margin);
    }

    Box around(Box other) {
        double left = Math.min(x, other.x);
        double top = Math.min(y, other.y);
        return new Box(left, top, Math.max(right(), other.right()) - left, Math.max(bottom(), other.bottom()) - top);
    }

    double right() {
        return x + width;
    }

    double bottom() {
        return y + height;
    }
}
