package org.deskmates.kafka;

import io.smallrye.mutiny.Uni;
import java.util.concurrent.CancellationException;

/** What a consumer answers the connector, which commits a batch's offsets once the answer completes. */
public final class Acknowledgement {
    private Acknowledgement() {}

    /** Does the work now. If a stop cancels it, there is no answer: the batch has not failed, and is read again. */
    public static Uni<Void> after(Runnable work) {
        try {
            work.run();
            return Uni.createFrom().voidItem();
        } catch (CancellationException e) {
            return Uni.createFrom().nothing();
        }
    }
}
