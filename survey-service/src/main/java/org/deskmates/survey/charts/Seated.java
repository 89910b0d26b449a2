package org.deskmates.survey.charts;

import java.util.List;
import java.util.Optional;
import org.deskmates.events.Seating;
import org.deskmates.model.Layout;
import org.deskmates.model.Room;
import org.deskmates.survey.classes.StoredClass;
import org.deskmates.survey.plans.Plan;

/** A plan that is done. */
record Seated(Plan plan, Seating seating) {

    static Optional<Seated> of(Plan plan) {
        return Optional.ofNullable(plan.seating()).map(seating -> new Seated(plan, seating));
    }

    Layout layout() {
        return seating.layout();
    }

    Room room() {
        return plan.request().room();
    }

    Arrangement arrange(List<Edit> edits, StoredClass stored) {
        return Arrangement.of(room(), layout(), edits, stored.names().keySet());
    }
}
