package org.deskmates.survey.plans.erasure;

import jakarta.inject.Singleton;
import java.util.Collection;
import org.deskmates.events.RevisionsWithdrawn;
import org.deskmates.kafka.Envelope;
import org.deskmates.kafka.Topic;
import org.deskmates.survey.plans.layouts.LayoutRepository;
import org.deskmates.survey.plans.outbox.Outbox;

/** Takes layouts back, so that neither a plan in flight nor a replay brings erased data to the topic again. */
@Singleton
class Retraction {
    private final DeadLetterErasure deadLetters;
    private final LayoutRepository layouts;
    private final Outbox outbox;

    Retraction(DeadLetterErasure deadLetters, LayoutRepository layouts, Outbox outbox) {
        this.deadLetters = deadLetters;
        this.layouts = layouts;
        this.outbox = outbox;
    }

    /** Drops the keys' unsent events and dead letters. Call it before anything new is stored for them. */
    void forgetUnsent(Collection<String> keys) {
        deadLetters.ofKeys(keys);
        outbox.discard(keys);
    }

    /** Voids every revision of the key so far, and returns the highest. */
    long withdraw(String key) {
        long revision = layouts.withdraw(key);
        announce(key, revision);
        return revision;
    }

    void withdrawAllButTheCurrent(String key) {
        layouts.withdrawEarlier(key).ifPresent(revision -> announce(key, revision));
    }

    void tombstone(String key) {
        outbox.add(Envelope.tombstone(key));
    }

    private void announce(String key, long revision) {
        outbox.add(Envelope.of(Topic.WITHDRAWALS, key, null, revision, new RevisionsWithdrawn(revision)));
    }
}
