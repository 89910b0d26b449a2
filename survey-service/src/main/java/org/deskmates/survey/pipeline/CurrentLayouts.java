package org.deskmates.survey.pipeline;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.deskmates.events.LayoutPublished;
import org.deskmates.events.Seating;
import org.deskmates.events.SurveyClosed;
import org.deskmates.json.Json;
import org.deskmates.kafka.Envelope;
import org.deskmates.kafka.Topic;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanRepository;
import org.jspecify.annotations.Nullable;

/** Reads and publishes the record that a key should end with on {@code seating.layouts}. */
@Singleton
public class CurrentLayouts {
    private final PlanRepository plans;
    private final Outbox outbox;

    CurrentLayouts(PlanRepository plans, Outbox outbox) {
        this.plans = plans;
        this.outbox = outbox;
    }

    public Optional<LayoutPublished> read(LayoutRepository.Current current) {
        return event(current).map(event -> Json.read(event, LayoutPublished.class));
    }

    /** Those of the layouts in which the pupil has a seat. */
    public List<LayoutPublished> seating(String pupil, List<LayoutRepository.Current> layouts) {
        return layouts.stream()
                .flatMap(current -> read(current).stream())
                .filter(layout -> layout.seats().stream().anyMatch(place -> pupil.equals(place.pupil())))
                .toList();
    }

    /** Sends a key's layout, or a tombstone where it has none. */
    public void publish(LayoutRepository.Current current) {
        outbox.add(event(current)
                .map(value -> Envelope.holding(
                        Topic.LAYOUTS, current.key(), current.plan(), String.valueOf(current.revision()), value))
                .orElseGet(() -> Envelope.tombstone(current.key())));
    }

    /** The value of the key's current record, as the last phase wrote it. */
    private Optional<byte[]> event(LayoutRepository.Current current) {
        return Optional.ofNullable(current.event())
                .or(() ->
                        Optional.ofNullable(current.plan()).flatMap(plans::find).map(CurrentLayouts::event));
    }

    private static byte @Nullable [] event(Plan plan) {
        Seating seating = plan.seating();
        return seating == null
                ? null
                : Json.bytes(LayoutPublished.of(new SurveyClosed(plan.id(), plan.revision(), plan.request()), seating));
    }
}
