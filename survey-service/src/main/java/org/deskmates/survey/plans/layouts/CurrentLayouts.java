package org.deskmates.survey.plans.layouts;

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
import org.deskmates.survey.plans.outbox.Outbox;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Reads and publishes the record that a key should end with on {@code seating.layouts}. */
@Singleton
public class CurrentLayouts {
    private final PlanRepository plans;
    private final Outbox outbox;
    private final boolean withTotals;

    CurrentLayouts(
            PlanRepository plans,
            Outbox outbox,
            @ConfigProperty(name = "deskmates.layouts.totals") boolean withTotals) {
        this.plans = plans;
        this.outbox = outbox;
        this.withTotals = withTotals;
    }

    /**
     * Has totals only where the record itself was seen. An erasure may just have changed the plan, and the difference
     * between two counts would tell what the pupil's neighbours had given.
     */
    public Optional<LayoutPublished> read(LayoutRepository.Current current) {
        return event(current)
                .map(event -> Json.read(event, LayoutPublished.class))
                .map(layout -> current.event() == null ? layout.withoutTotals() : layout);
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

    /** The value of the key's current record, as the last phase would write it now. */
    private Optional<byte[]> event(LayoutRepository.Current current) {
        return Optional.ofNullable(current.event())
                .or(() ->
                        Optional.ofNullable(current.plan()).flatMap(plans::find).map(CurrentLayouts::event))
                .map(this::withSafeTotals);
    }

    /** Totals of version 1.0.0 become zero. Counted anew, they would differ from the old by just the rejections. */
    private byte[] withSafeTotals(byte[] event) {
        LayoutPublished layout = Json.read(event, LayoutPublished.class);
        return withTotals && layout.totals() == LayoutPublished.Totals.WISHES
                ? event
                : Json.bytes(layout.withoutTotals());
    }

    private static byte @Nullable [] event(Plan plan) {
        Seating seating = plan.seating();
        return seating == null
                ? null
                : Json.bytes(LayoutPublished.of(new SurveyClosed(plan.id(), plan.revision(), plan.request()), seating));
    }
}
