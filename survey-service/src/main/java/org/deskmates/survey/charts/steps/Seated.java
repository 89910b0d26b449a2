package org.deskmates.survey.charts.steps;

import java.util.List;
import java.util.Optional;
import org.deskmates.events.Seating;
import org.deskmates.model.Layout;
import org.deskmates.model.Room;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.school.classes.StoredClass;

/** A plan that is done. */
public record Seated(Plan plan, Seating seating) {

    public static Optional<Seated> of(Plan plan) {
        return Optional.ofNullable(plan.seating()).map(seating -> new Seated(plan, seating));
    }

    public Layout layout() {
        return seating.layout();
    }

    public Room room() {
        return plan.request().room();
    }

    public Arrangement arrange(List<Edit> edits, StoredClass stored) {
        return Arrangement.of(room(), layout(), edits, stored.names().keySet());
    }
}
