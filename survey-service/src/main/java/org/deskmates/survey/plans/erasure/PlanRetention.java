package org.deskmates.survey.plans.erasure;

import io.quarkus.arc.All;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.plans.erasure.OldPlanRepository.OldPlan;
import org.deskmates.survey.platform.db.Database;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Deletes the plans that nothing needs, once they are older than the operator allows. A sweep goes on where the last
 * one stopped, so the old plans that are still needed do not make it longer.
 */
@Startup
@Singleton
class PlanRetention {
    private static final int PLANS_AT_ONCE = 1000;

    private final Database database;
    private final OldPlanRepository plans;
    private final List<Plans.Keeper> keepers;
    private final Optional<Duration> retention;
    private final Duration topics;
    private volatile OldPlan reached = OldPlan.BEFORE_ALL;

    PlanRetention(
            Database database,
            OldPlanRepository plans,
            @All List<Plans.Keeper> keepers,
            @ConfigProperty(name = "deskmates.plans.retention") Optional<Duration> retention,
            @ConfigProperty(name = "deskmates.topics.retention") Duration topics) {
        if (retention.filter(time -> time.isNegative() || time.isZero()).isPresent()) {
            throw new IllegalArgumentException("DESKMATES_PLANS_RETENTION is " + retention.get()
                    + ". Give a time such as P90D, or leave it out to keep every plan.");
        }
        this.database = database;
        this.plans = plans;
        this.keepers = keepers;
        this.retention = retention;
        this.topics = topics;
    }

    @Scheduled(
            every = "${deskmates.expiry.interval}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void sweep() {
        retention.ifPresent(time -> forgetMadeBefore(Instant.now().minus(time)));
    }

    private void forgetMadeBefore(Instant time) {
        boolean goOn = true;
        while (goOn) {
            List<OldPlan> portion = plans.after(reached, time, PLANS_AT_ONCE);
            int deleted = database.inTransaction(() -> deleteUnneeded(portion));
            boolean more = portion.size() == PLANS_AT_ONCE;
            reached = more ? portion.get(PLANS_AT_ONCE - 1) : OldPlan.BEFORE_ALL;
            goOn = more && deleted > 0;
        }
    }

    private int deleteUnneeded(List<OldPlan> portion) {
        List<String> ids = portion.stream().map(OldPlan::id).toList();
        Set<String> unneeded = new HashSet<>(ids);
        keepers.forEach(keeper -> keeper.needed(ids).forEach(unneeded::remove));
        // An erasure must find a plan while its events are on the topics, and a dead letter lasts as long again.
        return plans.delete(unneeded, Instant.now().minus(topics.multipliedBy(2)));
    }
}
