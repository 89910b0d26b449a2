package org.deskmates.placement.relay;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.events.CouplesMatched;
import org.deskmates.events.Placement;
import org.deskmates.events.StringsPlaced;
import org.deskmates.kafka.Envelope;
import org.deskmates.kafka.PlanEvents;
import org.deskmates.kafka.Relay;
import org.deskmates.kafka.Topic;
import org.deskmates.placement.PlacementPhase;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** From {@code seating.couples} to {@code seating.strings}. */
@Singleton
public class PlacementRelay {
    private final Relay relay;

    PlacementRelay(Relay relay) {
        this.relay = relay;
    }

    @Incoming("events")
    public Uni<Void> receive(Message<byte[]> message) {
        return relay.pass(message, CouplesMatched.class, PlacementRelay::place);
    }

    private static List<Envelope> place(CouplesMatched plan) {
        Placement placement = PlacementPhase.place(plan.request(), plan.matching());
        StringsPlaced placed =
                new StringsPlaced(plan.planId(), plan.revision(), plan.request(), plan.matching(), placement);
        return List.of(PlanEvents.envelope(Topic.STRINGS, plan, placed));
    }
}
