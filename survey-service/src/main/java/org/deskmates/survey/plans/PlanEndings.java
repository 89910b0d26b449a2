package org.deskmates.survey.plans;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.deskmates.kafka.Workers;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.platform.rest.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Lets requests wait for a plan's end without a thread each. An end that this replica sees wakes them at once; one
 * query for all of them finds the ends that other replicas saw.
 */
@Singleton
public class PlanEndings {
    private static final long LONGEST_WAIT = 60;
    private static final Duration LOOK_EVERY = Duration.ofMillis(100);

    private record Waiter(String plan, CompletableFuture<Boolean> woken) {}

    private final Set<Waiter> waiters = ConcurrentHashMap.newKeySet();
    private final PlanRepository repository;

    PlanEndings(PlanRepository repository) {
        this.repository = repository;
    }

    /** Reads the query parameter {@code wait}, in seconds. */
    public static Duration patience(@Nullable String wait) {
        long seconds = wait == null ? 0 : Paging.wholeNumber("wait", wait, 0, Long.MAX_VALUE);
        return Duration.ofSeconds(Math.min(seconds, LONGEST_WAIT));
    }

    /** The plan as soon as it has ended, or as it is after the wait. Call it on a thread that may block. */
    public Uni<Plan> await(String id, Duration wait) {
        if (wait.isZero()) {
            return Uni.createFrom().item(load(id));
        }
        Waiter waiter = new Waiter(id, new CompletableFuture<>());
        waiters.add(waiter);
        CompletableFuture<Boolean> woken = waiter.woken()
                .completeOnTimeout(false, wait.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((ended, failure) -> waiters.remove(waiter));
        ended(repository.notRunning(Set.of(id)));
        return woken.isDone()
                ? Uni.createFrom().item(load(id))
                : Uni.createFrom()
                        .completionStage(woken)
                        .emitOn(Infrastructure.getDefaultWorkerPool())
                        .map(ended -> load(id));
    }

    private Plan load(String id) {
        return repository.find(id).orElseThrow(() -> Problems.notFound("This plan has been erased."));
    }

    public void ended(Collection<String> plans) {
        if (!plans.isEmpty()) {
            Set<String> ids = Set.copyOf(plans);
            waiters.stream()
                    .filter(waiter -> ids.contains(waiter.plan()))
                    .forEach(waiter -> waiter.woken().complete(true));
        }
    }

    private void look() throws InterruptedException {
        Thread.sleep(LOOK_EVERY.toMillis());
        if (!waiters.isEmpty()) {
            ended(repository.notRunning(waiters.stream().map(Waiter::plan).toList()));
        }
    }

    void start(@Observes StartupEvent event, Workers workers) {
        workers.start("plan-endings", this::look);
    }
}
