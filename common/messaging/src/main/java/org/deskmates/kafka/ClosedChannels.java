package org.deskmates.kafka;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.providers.extension.HealthCenter;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Ends a service some time after one of its channels has failed. The connector never opens a channel again, and
 * neither Compose nor the launcher restarts a process for being DOWN.
 */
@Startup
@Singleton
class ClosedChannels {
    private static final Logger LOG = Logger.getLogger(ClosedChannels.class);
    private static final Duration LOOK_EVERY = Duration.ofSeconds(1);

    ClosedChannels(
            HealthCenter health,
            Workers workers,
            @ConfigProperty(name = "deskmates.consumers.exit-after") Duration exitAfter) {
        workers.once("closed-channels", () -> {
            do {
                Thread.sleep(LOOK_EVERY.toMillis());
            } while (health.getLiveness().isOk());
            LOG.errorf("A consumer cannot go on. The service ends in %d s, to be started anew.", exitAfter.toSeconds());
            Thread.sleep(exitAfter.toMillis());
            Quarkus.asyncExit(1);
        });
    }
}
