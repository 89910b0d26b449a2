package org.deskmates.system.harness;

import java.nio.file.Path;
import java.util.Map;
import org.deskmates.fixtures.SharedData;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** Starts the one stack that test classes share. Where that fails, every later test fails at once. */
final class SharedStack {
    private static Stack stack;
    private static String failure;

    private SharedStack() {}

    static synchronized Stack get() {
        if (stack == null && failure == null) {
            try {
                stack = start();
                Runtime.getRuntime().addShutdownHook(new Thread(stack::close));
            } catch (RuntimeException | AssertionError e) {
                failure = e.toString();
                throw e;
            }
        }
        if (failure != null) {
            throw new AssertionError("The shared stack did not start: " + failure);
        }
        return stack;
    }

    private static Stack start() {
        String running = System.getProperty("deskmates.stack", "");
        if (!running.isEmpty()) {
            Path root = SharedData.projectRoot();
            return new Stack(new Launcher(root, root.resolve(Path.of(running)), Map.of()), null);
        }
        return Launcher.onNewFolder("shared")
                .with(Collector.start())
                .with(Boolean.getBoolean("deskmates.containers") ? containers() : Map.of())
                .up();
    }

    /** Testcontainers removes them when this JVM ends. */
    private static Map<String, String> containers() {
        KafkaContainer kafka = new KafkaContainer("apache/kafka:4.1.2");
        PostgreSQLContainer postgres = new PostgreSQLContainer("postgres:17");
        kafka.start();
        postgres.start();
        return Map.of(
                "KAFKA_BOOTSTRAP_SERVERS", kafka.getBootstrapServers(),
                "QUARKUS_DATASOURCE_JDBC_URL", postgres.getJdbcUrl(),
                "QUARKUS_DATASOURCE_USERNAME", postgres.getUsername(),
                "QUARKUS_DATASOURCE_PASSWORD", postgres.getPassword());
    }
}
