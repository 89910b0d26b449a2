package org.deskmates.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.ShutdownEvent;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What the connector hears of the batch in hand when the service stops. Nothing is sent, so there is no sender. */
class DispatcherTest {
    private final Workers workers = new Workers();
    private final Dispatcher dispatcher = new Dispatcher(null, workers);

    @AfterEach
    void endThread() {
        workers.stop(new ShutdownEvent());
    }

    @Test
    void aBatchThatWasNotSentIsNeitherCommittedNorFailed() {
        assertThat(answerAfterAStop(new CompletableFuture<>())).isNotDone();
    }

    @Test
    void aBatchThatWasSentIsCommitted() {
        assertThat(answerAfterAStop(CompletableFuture.completedFuture(null))).isCompleted();
    }

    private CompletableFuture<Void> answerAfterAStop(CompletableFuture<Void> sent) {
        dispatcher.stop(new ShutdownEvent());
        return Acknowledgement.after(() -> dispatcher.await(sent)).subscribeAsCompletionStage();
    }
}
