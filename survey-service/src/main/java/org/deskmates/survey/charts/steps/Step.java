package org.deskmates.survey.charts.steps;

import java.util.List;
import org.deskmates.model.Room;
import org.deskmates.model.WireName;

/**
 * One state of a chart: a plan's layout with edits laid over it.
 *
 * @param lifted the locks that were given up because the plan's room has no such seat
 */
public record Step(String plan, Room room, Made made, List<Edit> edits, List<Edit> lifted) {
    /** What last moved anyone. */
    public enum Made {
        SEARCH,
        HAND,
        TERM_START;

        @Override
        public String toString() {
            return WireName.of(this);
        }
    }
}
