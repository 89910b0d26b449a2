package org.deskmates.orientation.relay;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.events.LayoutPublished;
import org.deskmates.events.PlanFinished;
import org.deskmates.events.Seating;
import org.deskmates.events.StringsPlaced;
import org.deskmates.kafka.Envelope;
import org.deskmates.kafka.PlanEvents;
import org.deskmates.kafka.Relay;
import org.deskmates.kafka.Topic;
import org.deskmates.orientation.OrientationPhase;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** From {@code seating.strings} to {@code seating.layouts}, and only then to {@code seating.results}. */
@Singleton
public class OrientationRelay {
    private final Relay relay;
    private final boolean withTotals;

    OrientationRelay(Relay relay, @ConfigProperty(name = "deskmates.layouts.totals") boolean withTotals) {
        this.relay = relay;
        this.withTotals = withTotals;
    }

    @Incoming("events")
    public Uni<Void> receive(Message<byte[]> message) {
        return relay.pass(message, StringsPlaced.class, this::orient);
    }

    private List<Envelope> orient(StringsPlaced plan) {
        Seating seating = OrientationPhase.orient(plan.request(), plan.matching(), plan.placement());
        Envelope result =
                PlanEvents.envelope(Topic.RESULTS, plan, new PlanFinished(plan.planId(), plan.revision(), seating));
        return plan.request().publication().draft()
                ? List.of(result)
                : List.of(PlanEvents.envelope(Topic.LAYOUTS, plan, layout(plan, seating)), result);
    }

    private LayoutPublished layout(StringsPlaced plan, Seating seating) {
        LayoutPublished layout = LayoutPublished.of(plan, seating);
        return withTotals ? layout : layout.withoutTotals();
    }
}
