package org.deskmates.kafka;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Sends a phase's events while it solves on, in their order and for as long as it takes. */
@Singleton
class Dispatcher {
    /** How long a plan's events wait for those of its school's other plans, to share their trip to the broker. */
    private static final Duration LINGER = Duration.ofMillis(250);

    private record Parcel(List<Envelope> envelopes, Runnable whenSent) {}

    private final BlockingQueue<Parcel> waiting = new LinkedBlockingQueue<>();
    private final Semaphore hurried = new Semaphore(0);
    private final Sender sender;

    Dispatcher(Sender sender, Workers workers) {
        this.sender = sender;
        workers.start("dispatcher", this::sendWaiting);
    }

    /** Each of the envelopes is sent only once the broker has the one before it. */
    void dispatch(List<Envelope> envelopes, Runnable whenSent) {
        waiting.add(new Parcel(envelopes, whenSent));
    }

    /** Sends what has been dispatched without waiting for more. */
    void hurry() {
        hurried.release();
    }

    private void sendWaiting() throws InterruptedException {
        List<Parcel> parcels = new ArrayList<>(List.of(waiting.take()));
        if (hurried.tryAcquire(LINGER.toMillis(), TimeUnit.MILLISECONDS)) {
            hurried.drainPermits();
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
        parcels.forEach(parcel -> parcel.whenSent().run());
    }
}
