package org.deskmates.matching.relay;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.events.CouplesMatched;
import org.deskmates.events.SurveyClosed;
import org.deskmates.kafka.Envelope;
import org.deskmates.kafka.PlanEvents;
import org.deskmates.kafka.Relay;
import org.deskmates.kafka.Topic;
import org.deskmates.matching.MatchingPhase;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** From {@code seating.surveys} to {@code seating.couples}. */
@Singleton
public class MatchingRelay {
    private final Relay relay;

    MatchingRelay(Relay relay) {
        this.relay = relay;
    }

    @Incoming("events")
    public Uni<Void> receive(Message<byte[]> message) {
        return relay.pass(message, SurveyClosed.class, MatchingRelay::match);
    }

    private static List<Envelope> match(SurveyClosed plan) {
        CouplesMatched matched =
                new CouplesMatched(plan.planId(), plan.revision(), plan.request(), MatchingPhase.match(plan.request()));
        return List.of(PlanEvents.envelope(Topic.COUPLES, plan, matched));
    }
}
