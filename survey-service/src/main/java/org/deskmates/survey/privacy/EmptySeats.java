package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.deskmates.events.LayoutPublished;
import org.deskmates.events.RevisionsWithdrawn;
import org.deskmates.json.Json;
import org.deskmates.model.Layout;
import org.deskmates.model.Pupil;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.district.Backlog;
import org.deskmates.survey.pipeline.CurrentLayouts;
import org.deskmates.survey.pipeline.LayoutRepository;
import org.deskmates.survey.pipeline.LayoutRepository.Current;
import org.deskmates.survey.pipeline.Outbox;
import org.deskmates.survey.plans.PlanRepository;

/** Replaces current layouts by a revision in which some pupils' seats are empty. It erases nothing. */
@Singleton
public class EmptySeats {
    private final Database database;
    private final ErasureRepository rows;
    private final PlanRepository plans;
    private final LayoutRepository layouts;
    private final CurrentLayouts currentLayouts;
    private final Retraction retraction;
    private final Outbox outbox;
    private final Backlog backlog;

    EmptySeats(
            Database database,
            ErasureRepository rows,
            PlanRepository plans,
            LayoutRepository layouts,
            CurrentLayouts currentLayouts,
            Retraction retraction,
            Outbox outbox,
            Backlog backlog) {
        this.database = database;
        this.rows = rows;
        this.plans = plans;
        this.layouts = layouts;
        this.currentLayouts = currentLayouts;
        this.retraction = retraction;
        this.outbox = outbox;
        this.backlog = backlog;
    }

    /**
     * Publishes each layout of these classes that seats one of their pupils anew without them, and withdraws the plans
     * in flight that would seat them again. It joins the caller's transaction, which calls {@link Backlog#hold} before
     * it locks any row.
     */
    public void publish(String school, Map<String, ? extends Collection<String>> pupilsByClass) {
        database.atomically(() -> {
            backlog.hold();
            pupilsByClass.forEach((classId, pupils) -> {
                for (Current layout : layouts.lock(school, classId)) {
                    if (seated(layout).anyMatch(pupils::contains)) {
                        outbox.discard(Set.of(layout.key()));
                        replace(layout, pupils);
                    }
                }
            });
        });
    }

    /** Who has a seat under this key, or is about to get one. */
    private Stream<String> seated(Current current) {
        return Stream.concat(
                currentLayouts.read(current).stream()
                        .flatMap(layout -> layout.seats().stream())
                        .map(Layout.Place::pupil),
                rows.runningPlans(current.key()).stream()
                        .flatMap(id -> plans.find(id).stream())
                        .filter(plan -> !plan.isDraft())
                        .flatMap(plan -> plan.request().pupils().stream())
                        .map(Pupil::id));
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
