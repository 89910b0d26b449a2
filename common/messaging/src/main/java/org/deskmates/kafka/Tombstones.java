package org.deskmates.kafka;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.RetriableException;
import org.jboss.logging.Logger;

/** How long a consumer may be away and still hear of an erasure. The erased record itself goes no later for it. */
final class Tombstones {
    static final Duration KEPT = Duration.ofDays(30);

    private static final Logger LOG = Logger.getLogger(Tombstones.class);
    private static final ConfigEntry SETTING =
            new ConfigEntry(TopicConfig.DELETE_RETENTION_MS_CONFIG, String.valueOf(KEPT.toMillis()));

    private Tombstones() {}

    /** Raises the time on a topic that is there already, or tells the operator to where the broker refuses. */
    static void keepOn(String name, Admin admin) throws InterruptedException, ExecutionException {
        ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, name);
        boolean tooShort = false;
        try {
            for (var config : admin.describeConfigs(List.of(topic)).all().get().values()) {
                ConfigEntry now = config.get(SETTING.name());
                tooShort = now == null || now.value() == null || Long.parseLong(now.value()) < KEPT.toMillis();
            }
            if (tooShort) {
                admin.incrementalAlterConfigs(
                                Map.of(topic, List.of(new AlterConfigOp(SETTING, AlterConfigOp.OpType.SET))))
                        .all()
                        .get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RetriableException) {
                throw e;
            }
            LOG.logf(
                    tooShort ? Logger.Level.WARN : Logger.Level.INFO,
                    "This service may not %s how long %s keeps tombstones. Its %s should be at least %s.",
                    tooShort ? "raise" : "check",
                    name,
                    SETTING.name(),
                    SETTING.value());
        }
    }
}
