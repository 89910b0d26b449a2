package org.deskmates.survey.plans.progress;

import org.deskmates.kafka.Arrival;
import org.jspecify.annotations.Nullable;

/** A record, and what it was found to say. */
public record Read<E>(Arrival arrival, E event) {
    /** The values for a statement that notes this as its key's last record: event, place, key, and the place again. */
    public @Nullable Object[] asSeen() {
        int partition = arrival.record().partition();
        long offset = arrival.record().offset();
        return new @Nullable Object[] {event, partition, offset, arrival.key(), partition, offset};
    }
}
