package org.deskmates.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.deskmates.system.harness.Launcher;
import org.junit.jupiter.api.Test;

/** The faults that every build meets. {@link Soak} has them all. */
class ShortScheduleIT {
    @Test
    void noPlanIsLost() {
        List<Fault> schedule = new ArrayList<>(List.of(
                Crashes.sigkill("orientation-service"),
                Crashes.sigterm("matching-service"),
                Crashes.sigkill("survey-service"),
                Crashes.sigkill("kafka"),
                Outages.databaseDown(),
                BadInput.recordsOnEachTopic(),
                Crashes.launcherKilled()));
        Collections.shuffle(schedule, new Random(Trial.SEED));

        try (Site site = new Site(Launcher.onNewFolder("faults"), Trial.SEED, 16)) {
            assertThat(Trial.run(site, schedule, 200).strikes()).hasSameSizeAs(schedule);
        }
    }
}
