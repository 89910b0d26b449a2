package org.deskmates.launcher.stack;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deskmates.launcher.Refusal;
import org.deskmates.launcher.data.DataFolder;

/** What the environment says. A variable that is empty counts as not set. */
public record Settings(Map<String, String> environment) {
    static final String PORT = "DESKMATES_PORT";
    static final String KAFKA_PORT = "DESKMATES_KAFKA_PORT";
    static final String TOKEN = "DESKMATES_TOKEN";
    static final String PARTITIONS = "DESKMATES_TOPICS_PARTITIONS";
    static final String KAFKA = "KAFKA_BOOTSTRAP_SERVERS";
    static final String JDBC_URL = "QUARKUS_DATASOURCE_JDBC_URL";
    static final String JDBC_USER = "QUARKUS_DATASOURCE_USERNAME";
    static final String JDBC_PASSWORD = "QUARKUS_DATASOURCE_PASSWORD";

    public static Settings fromEnvironment() {
        return new Settings(System.getenv());
    }

    public DataFolder dataFolder() {
        return new DataFolder(Path.of(get("DESKMATES_DATA").orElse(".deskmates")));
    }

    public int port() {
        return port(PORT, 8080);
    }

    public int kafkaPort() {
        return port(KAFKA_PORT, 9092);
    }

    public Optional<String> token() {
        Optional<String> token = get(TOKEN);
        if (token.isPresent() && !token.get().matches("\\p{Graph}+")) {
            throw Refusal.badInput(TOKEN + " must be ASCII letters, digits and punctuation, with no spaces.");
        }
        return token;
    }

    List<String> javaOptions() {
        return get("DESKMATES_JAVA_OPTS")
                .map(options -> List.of(options.split("\\s+")))
                .orElse(List.of());
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    private int port(String name, int standard) {
        String value = get(name).orElse(String.valueOf(standard));
        int port = value.matches("[0-9]{1,5}") ? Integer.parseInt(value) : 0;
        if (port < 1 || port > 65_535) {
            throw Refusal.badInput(name + " is \"" + value + "\". Give a port from 1 to 65535.");
        }
        return port;
    }
}
