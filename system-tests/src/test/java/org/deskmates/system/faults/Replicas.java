package org.deskmates.system.faults;

import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.faults.History.Plan;
import org.deskmates.system.faults.Traffic.Sample;
import org.deskmates.system.harness.ServiceProcess;
import org.deskmates.system.harness.Signals;

/** Replicas that come, go, or come back from the dead. */
final class Replicas {
    private Replicas() {}

    /** The paused replica still holds a slow plan, which it finishes after later revisions were published. */
    static Fault pausedBesideItsReplacement(Service service, Sample slow) {
        Stage stage = Stage.of(service.toString());
        return new Fault(service + " paused past its session", stage, site -> {
            int alone = settledMembers(site, service);
            try (ServiceProcess paused = site.stack().start(service, Map.of())) {
                site.await("the replica to join", () -> site.groups.members(service) == 2 * alone);
                site.strikeAtBacklog(stage, () -> {
                    for (int plan = 0; plan < 6; plan++) {
                        site.traffic.send(slow);
                    }
                });
                site.strikeAtWork(stage, () -> Signals.pause(paused.handle()));
                Signals.whilePaused(paused.handle(), () -> {
                    site.await("its session to time out", () -> site.groups.members(service) == alone);
                    site.awaitPlans();
                });
                site.await("it to join again", () -> site.groups.members(service) == 2 * alone);
                site.awaitPlans();
            }
        });
    }

    static Fault addedAndRemovedDuringASolve(Stage stage, Sample slow) {
        Service service = stage.service;
        return new Fault(service + " replica added and removed", stage, site -> {
            int alone = settledMembers(site, service);
            try (ServiceProcess added = site.stack().launch(service, Map.of())) {
                solveUntil(site, slow, () -> site.groups.members(service) == 2 * alone);
                Plan solving = site.traffic.send(slow);
                site.await(
                        "the solve to begin",
                        () -> site.tap.waitingIn(stage).contains(solving.id()) || site.tap.hasFinished(solving));
                site.strike();
                added.handle().destroy();
                solveUntil(site, slow, () -> site.groups.members(service) == alone);
            }
        });
    }

    private static void solveUntil(Site site, Sample slow, Callable<Boolean> rebalanced) {
        AtomicReference<Plan> solving = new AtomicReference<>(site.traffic.send(slow));
        site.await("the group to rebalance", () -> {
            if (site.tap.hasFinished(solving.get())) {
                solving.set(site.traffic.send(slow));
            }
            return rebalanced.call();
        });
    }

    private static int settledMembers(Site site, Service service) {
        AtomicReference<Integer> members = new AtomicReference<>();
        site.await("a settled group", () -> members.updateAndGet(before -> site.groups.members(service)) > 0);
        return members.get();
    }
}
