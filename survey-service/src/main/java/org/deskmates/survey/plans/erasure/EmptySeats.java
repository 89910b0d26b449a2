package org.deskmates.survey.plans.erasure;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Optional;
import org.deskmates.events.LayoutPublished;
import org.deskmates.events.RevisionsWithdrawn;
import org.deskmates.json.Json;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.plans.layouts.CurrentLayouts;
import org.deskmates.survey.plans.layouts.LayoutRepository;
import org.deskmates.survey.plans.layouts.LayoutRepository.Current;

/** Replaces a current layout by a revision in which an erased pupil's seat is empty, and voids all before it. */
@Singleton
public class EmptySeats {

    private final PlanErasureRepository rows;
    private final PlanRepository plans;
    private final LayoutRepository layouts;
    private final CurrentLayouts currentLayouts;
    private final Retraction retraction;

    EmptySeats(
            PlanErasureRepository rows,
            PlanRepository plans,
            LayoutRepository layouts,
            CurrentLayouts currentLayouts,
            Retraction retraction) {

        this.rows = rows;
        this.plans = plans;
        this.layouts = layouts;
        this.currentLayouts = currentLayouts;
        this.retraction = retraction;
    }

    /** For a key that is locked and has nothing unsent. A layout with nobody left is tombstoned. */
    void replace(Current current, Collection<String> pupils) {
        String key = current.key();
        rows.runningPlans(key).forEach(id -> plans.fail(id, RevisionsWithdrawn.PROBLEM));
        long revision = retraction.withdraw(key) + 1;
        Optional<Current> replacement = currentLayouts
                .read(current)
                .map(layout -> without(layout, pupils, revision))
                .filter(layout -> !layout.seats().isEmpty())
                .map(layout -> new Current(key, revision, layout.planId(), Json.bytes(layout)));
        replacement.ifPresent(layouts::replace);
        replacement.ifPresentOrElse(currentLayouts::publish, () -> retraction.tombstone(key));
    }

    private static LayoutPublished without(LayoutPublished layout, Collection<String> pupils, long revision) {
        LayoutPublished rest = layout;
        for (String pupil : pupils) {
            rest = new WithoutPupil(pupil).of(rest, revision);
        }
        return rest;
    }
}
