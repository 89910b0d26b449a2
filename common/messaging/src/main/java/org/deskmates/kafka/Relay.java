package org.deskmates.kafka;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.deskmates.events.PlanEvent;
import org.deskmates.events.PlanFailed;
import org.deskmates.events.RevisionsWithdrawn;
import org.deskmates.json.Json;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/**
 * Runs a phase on each record. A record is acknowledged once the broker has what came of it: the phase's events or a
 * failure. The connector commits an offset only when all before it are acknowledged, so a record is worked on at least
 * once.
 */
@Singleton
public class Relay {
    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final int ANSWERED = 422;
    private static final Duration[] SOLVE_BUCKETS = LongStream.of(1, 5, 25, 100, 250, 1000, 5000, 30_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final Solvers solvers;
    private final Withdrawals withdrawals;
    private final Traces traces;
    private final Timer solveTime;
    private final Counter failures;
    private final Counter deadLetters;

    Relay(@Identifier(Solvers.NAME) Solvers solvers, Withdrawals withdrawals, Traces traces, MeterRegistry meters) {
        this.solvers = solvers;
        this.withdrawals = withdrawals;
        this.traces = traces;
        solveTime = Timer.builder("deskmates.solve")
                .description("Time that this phase took for a plan")
                .serviceLevelObjectives(SOLVE_BUCKETS)
                .register(meters);
        failures = meters.counter("deskmates.failures");
        deadLetters = meters.counter("deskmates.dead.letters");
    }

    /** Takes a record without blocking, and answers once there is room for the next. */
    public <E extends PlanEvent> Uni<Void> pass(
            Message<byte[]> message, Class<E> type, Function<E, List<Envelope>> phase) {
        @SuppressWarnings("unchecked")
        IncomingKafkaRecordMetadata<String, byte[]> origin =
                message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
        Uni.createFrom()
                .completionStage(solve(new Arrival(origin.getRecord()), type, phase))
                .subscribe()
                .with(passed -> message.ack(), failure -> {
                    if (!(failure instanceof CancellationException)) {
                        message.nack(failure);
                    }
                });
        return Uni.createFrom().completionStage(solvers.room().copy());
    }

    /** For a channel that reads batches: answers once every record of the batch is passed on. */
    public <E extends PlanEvent> Uni<Void> pass(
            ConsumerRecords<String, byte[]> batch, Class<E> type, Function<E, List<Envelope>> phase) {
        List<CompletableFuture<Void>> passed = new ArrayList<>();
        batch.forEach(record -> passed.add(solve(new Arrival(record), type, phase)));
        return Uni.createFrom()
                .completionStage(CompletableFuture.allOf(passed.toArray(CompletableFuture<?>[]::new)))
                .onFailure(CancellationException.class)
                .recoverWithUni(Uni.createFrom().nothing());
    }

    private <E extends PlanEvent> CompletableFuture<Void> solve(
            Arrival arrival, Class<E> type, Function<E, List<Envelope>> phase) {
        return solvers.solve(arrival, () -> {
            try (Traces.Visit visit = traces.resume(arrival)) {
                return outcome(arrival, type, phase, visit).stream()
                        .map(visit::stamp)
                        .toList();
            }
        });
    }

    /** Running out of memory is no fault of one record among those being solved: the JVM exits, and all are read again. */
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
        } catch (RuntimeException | StackOverflowError e) {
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
