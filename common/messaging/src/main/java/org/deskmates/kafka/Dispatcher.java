package org.deskmates.kafka;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Sends a phase's events while it solves on, in their order and for as long as it takes. */
@Singleton
class Dispatcher {
    /** How long a plan's events wait for those of the rest of its batch, to share their trip to the broker. */
    private static final Duration LINGER = Duration.ofMillis(250);

    private record Parcel(List<Envelope> envelopes, CompletableFuture<Void> sent) {}

    private final BlockingQueue<Parcel> waiting = new LinkedBlockingQueue<>();
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private final Semaphore batchEnded = new Semaphore(0);
    private final Sender sender;

    Dispatcher(Sender sender, Workers workers) {
        this.sender = sender;
        workers.start("dispatcher", this::sendWaiting);
    }

    /** Each of the envelopes is sent only once the broker has the one before it. */
    CompletableFuture<Void> dispatch(List<Envelope> envelopes) {
        Parcel parcel = new Parcel(envelopes, new CompletableFuture<>());
        waiting.add(parcel);
        return parcel.sent();
    }

    /** Waits until a parcel and all before it are sent. Throws if the service stops first, so nothing is committed. */
    void await(CompletableFuture<Void> sent) {
        batchEnded.release();
        CompletableFuture.anyOf(sent, stopped).join();
        if (!sent.isDone()) {
            throw new CancellationException("The service is stopping");
        }
    }

    boolean isStopped() {
        return stopped.isDone();
    }

    private void sendWaiting() throws InterruptedException {
        List<Parcel> parcels = new ArrayList<>(List.of(waiting.take()));
        if (batchEnded.tryAcquire(LINGER.toMillis(), TimeUnit.MILLISECONDS)) {
            batchEnded.drainPermits();
        }
        waiting.drainTo(parcels);
        int rounds = parcels.stream()
                .mapToInt(parcel -> parcel.envelopes().size())
                .max()
                .orElse(0);
        for (int round = 0; round < rounds; round++) {
            int turn = round;
            List<Envelope> envelopes = parcels.stream()
                    .flatMap(parcel -> parcel.envelopes().stream().skip(turn).limit(1))
                    .toList();
            if (!Workers.untilItWorks("Sending to Kafka", () -> sender.send(envelopes))) {
                return;
            }
        }
        parcels.forEach(parcel -> parcel.sent().complete(null));
    }

    void stop(@Observes ShutdownEvent event) {
        stopped.complete(null);
    }
}
