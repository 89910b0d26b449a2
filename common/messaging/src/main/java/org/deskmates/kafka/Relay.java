package org.deskmates.kafka;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.deskmates.events.PlanEvent;
import org.deskmates.events.PlanFailed;
import org.deskmates.events.RevisionsWithdrawn;
import org.deskmates.json.Json;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.jboss.logging.Logger;

/**
 * Runs a phase on each record of a batch, and returns once the broker has what came of it: the phase's events or a
 * failure. Offsets are committed only after that, so a record is worked on at least once.
 */
@Singleton
public class Relay {
    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final int ANSWERED = 422;
    private static final Duration[] SOLVE_BUCKETS = LongStream.of(1, 5, 25, 100, 250, 1000, 5000, 30_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final Dispatcher dispatcher;
    private final Withdrawals withdrawals;
    private final Traces traces;
    private final Timer solveTime;
    private final Counter failures;
    private final Counter deadLetters;

    Relay(Dispatcher dispatcher, Withdrawals withdrawals, Traces traces, MeterRegistry meters) {
        this.dispatcher = dispatcher;
        this.withdrawals = withdrawals;
        this.traces = traces;
        solveTime = Timer.builder("deskmates.solve")
                .description("Time that this phase took for a plan")
                .serviceLevelObjectives(SOLVE_BUCKETS)
                .register(meters);
        failures = meters.counter("deskmates.failures");
        deadLetters = meters.counter("deskmates.dead.letters");
    }

    public <E extends PlanEvent> Uni<Void> pass(
            ConsumerRecords<String, byte[]> batch, Class<E> type, Function<E, List<Envelope>> phase) {
        return Acknowledgement.after(() -> solveAndSend(batch, type, phase));
    }

    private <E extends PlanEvent> void solveAndSend(
            ConsumerRecords<String, byte[]> batch, Class<E> type, Function<E, List<Envelope>> phase) {
        CompletableFuture<Void> last = CompletableFuture.completedFuture(null);
        for (ConsumerRecord<String, byte[]> record : batch) {
            if (dispatcher.isStopped()) {
                throw new CancellationException("The service is stopping");
            }
            Arrival arrival = new Arrival(record);
            try (Traces.Visit visit = traces.resume(arrival)) {
                last = dispatcher.dispatch(outcome(arrival, type, phase, visit).stream()
                        .map(visit::stamp)
                        .toList());
            }
        }
        dispatcher.await(last);
    }

    private <E extends PlanEvent> List<Envelope> outcome(
            Arrival arrival, Class<E> type, Function<E, List<Envelope>> phase, Traces.Visit visit) {
        try {
            E event = PlanEvents.read(arrival, type);
            visit.about(event.planId());
            if (withdrawals.cover(event)) {
                return fail(arrival, RevisionsWithdrawn.PROBLEM, visit);
            }
            Timer.Sample started = Timer.start();
            List<Envelope> envelopes = phase.apply(event);
            LOG.infof(
                    "Solved in %d ms", Duration.ofNanos(started.stop(solveTime)).toMillis());
            return envelopes;
        } catch (CancellationException e) {
            throw e;
        } catch (ProblemException e) {
            return fail(arrival, e.problem(), visit);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            LOG.errorf(Redacted.of(e), "Could not solve %s", arrival);
            String detail = "The record " + arrival + " is set aside as a dead letter. Tell whoever runs Deskmates.";
            return fail(arrival, Problem.of(500, "unsolvable-record", "The plan could not be solved", detail), visit);
        }
    }

    /** Rules that cannot be kept, or a withdrawal, are an answer for the sender and nothing for an operator to mend. */
    private List<Envelope> fail(Arrival arrival, Problem problem, Traces.Visit visit) {
        PlanFailed failure = DeadLetter.failure(arrival, problem);
        visit.about(failure.planId());
        visit.failed(problem.type());
        failures.increment();
        LOG.warnf("Failed %s: %s", arrival, problem.type());
        Envelope report = Envelope.holding(
                Topic.FAILURES, arrival.key(), failure.planId(), arrival.position(), Json.bytes(failure));
        if (problem.status() == ANSWERED) {
            return List.of(report);
        }
        deadLetters.increment();
        return List.of(DeadLetter.of(arrival, failure), report);
    }
}
