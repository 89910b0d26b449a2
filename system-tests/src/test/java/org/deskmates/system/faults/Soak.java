package org.deskmates.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.faults.Traffic.Sample;
import org.deskmates.system.harness.Launcher;
import org.deskmates.system.harness.Requests;
import org.junit.jupiter.api.Test;

/** Every fault, for {@code mvn verify -Psoak}. */
class Soak {
    private static final int SAMPLES = 64;

    private final Random random = new Random(Trial.SEED);

    @Test
    void noPlanIsLostOnOneBroker() {
        try (Site site = new Site(Launcher.onNewFolder("soak"), Trial.SEED, SAMPLES)) {
            // A rewind repeats all that came before it, so it comes after the first round rather than anywhere.
            List<Fault> schedule = shuffled(firstRound());
            schedule.add(Replays.offsetsRewound());
            schedule.addAll(shuffled(secondRound(site.traffic)));
            schedule.addAll(shuffled(thirdRound()));

            assertThat(Trial.run(site, schedule, 10_000).strikes()).hasSizeGreaterThanOrEqualTo(50);
        }
    }

    @Test
    void noPlanIsLostOnThreeBrokers() {
        try (Cluster cluster = new Cluster();
                Site site = new Site(Launcher.onNewFolder("soak").with(cluster.settings()), Trial.SEED, 16)) {
            List<Fault> schedule = shuffled(IntStream.range(0, Cluster.NODES)
                    .mapToObj(cluster::nodeLost)
                    .toList());

            assertThat(Trial.run(site, schedule, 500).strikes()).hasSize(Cluster.NODES);
        }
    }

    private static List<Fault> firstRound() {
        return List.of(
                Crashes.sigkill("orientation-service"),
                Crashes.launcherKilled(),
                Outages.databaseDown(),
                BadInput.recordsOnEachTopic());
    }

    private static List<Fault> secondRound(Traffic traffic) {
        Sample slow = traffic.sample(
                Requests.madeUp("samples", "slow", 28, Trial.SEED).put("effort", "thorough"));
        Sample largest = traffic.sample(Requests.largest("samples").put("effort", "thorough"));
        List<Fault> faults = new ArrayList<>(List.of(
                Crashes.launcherKilledAndUpAtOnce(),
                Outages.brokerDown(),
                Outages.brokerFrozen(),
                Outages.databaseFrozen(),
                Replicas.addedAndRemovedDuringASolve(Stage.PLACEMENT, slow),
                Replicas.addedAndRemovedDuringASolve(Stage.ORIENTATION, slow),
                Replays.layoutsCompactedWhileSurveyServiceIsDown(),
                BadInput.largestRequestBeforeABacklog(largest),
                BadInput.requestsPastEachLimit()));
        for (Service service : Service.values()) {
            faults.add(Replicas.pausedBesideItsReplacement(service, slow));
        }
        return faults;
    }

    private static List<Fault> thirdRound() {
        return Collections.nCopies(3, Crashes.ofEachProcess()).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Fault> shuffled(List<Fault> faults) {
        List<Fault> copy = new ArrayList<>(faults);
        Collections.shuffle(copy, random);
        return copy;
    }
}
