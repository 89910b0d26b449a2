package org.deskmates.kafka;

import java.util.concurrent.CompletableFuture;

/** Counts the bytes of the records that a phase has read and not passed on yet, and says when it may read more. */
final class ReadAhead {
    private final long most;
    private long held;
    private CompletableFuture<Void> room = CompletableFuture.completedFuture(null);

    ReadAhead(long most) {
        this.most = most;
    }

    synchronized void hold(int bytes) {
        held += bytes;
        if (held >= most && room.isDone()) {
            room = new CompletableFuture<>();
        }
    }

    void release(int bytes) {
        CompletableFuture<Void> awaited;
        synchronized (this) {
            held -= bytes;
            if (held >= most) {
                return;
            }
            awaited = room;
            room = CompletableFuture.completedFuture(null);
        }
        // The connector may hand over its next record from within this call.
        awaited.complete(null);
    }

    /** Completes once another record may be read. */
    synchronized CompletableFuture<Void> room() {
        return room;
    }
}
