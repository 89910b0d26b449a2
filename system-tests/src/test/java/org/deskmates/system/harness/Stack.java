package org.deskmates.system.harness;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.PidFile;
import org.deskmates.launcher.stack.Installation;
import org.deskmates.launcher.stack.Service;
import org.deskmates.launcher.stack.StackFile;
import org.deskmates.launcher.stack.Tether;

/** A running Deskmates. Tests share one, so each uses a school of its own and expects others' records on the topics. */
public final class Stack implements AutoCloseable {
    private final Launcher launcher;
    private final Process process;
    private final DataFolder folder;
    private final StackFile description;

    Stack(Launcher launcher, Process process) {
        this.launcher = launcher;
        this.process = process;
        folder = new DataFolder(launcher.data());
        description = Unchecked.get(() -> StackFile.find(folder))
                .orElseThrow(() -> new AssertionError("No stack is running on " + folder.root()));
    }

    /** Started on first use; with {@code -Ddeskmates.stack=DATA_FOLDER}, the one that already runs there. */
    public static Stack shared() {
        return SharedStack.get();
    }

    /** survey-service, with the token. */
    public Api api() {
        return new Api(url(), token());
    }

    public Topics topics() {
        return new Topics(kafka());
    }

    /** For other commands on this stack's data folder. */
    public Launcher launcher() {
        return launcher;
    }

    public URI url() {
        return description.url();
    }

    /** A service process by name, such as {@code matching-service}. */
    public URI url(String name) {
        return description.processes().stream()
                .filter(member -> member.name().equals(name))
                .findFirst()
                .orElseThrow()
                .url();
    }

    public String token() {
        return description.token();
    }

    public String kafka() {
        return description.kafka();
    }

    public Connection database() throws SQLException {
        Map<String, String> settings = description.connections();
        return DriverManager.getConnection(
                settings.get("QUARKUS_DATASOURCE_JDBC_URL"),
                settings.get("QUARKUS_DATASOURCE_USERNAME"),
                settings.get("QUARKUS_DATASOURCE_PASSWORD"));
    }

    public DataFolder folder() {
        return folder;
    }

    /** The names of the processes: {@code kafka}, {@code postgres}, {@code survey-service}, ... */
    public List<String> names() {
        return description.processes().stream().map(StackFile.Member::name).toList();
    }

    public Optional<ProcessHandle> process(String name) {
        return PidFile.process(folder.pidFile(name), folder);
    }

    public boolean isReady(String name) {
        return process(name).isPresent()
                && description.processes().stream()
                        .anyMatch(member -> member.name().equals(name) && member.isReady());
    }

    public String log(String name) {
        return text(folder.log(name));
    }

    /** One more process of a service on this stack's Kafka and database, with these variables added. */
    public ServiceProcess start(Service service, Map<String, String> variables) {
        return launch(service, variables).awaitReady();
    }

    /** As {@link #start}, without waiting for it to be ready. */
    public ServiceProcess launch(Service service, Map<String, String> variables) {
        Map<String, String> all = new HashMap<>(description.connections());
        all.putAll(variables);
        return new ServiceProcess(new Installation(launcher.home()), service, all);
    }

    /** Every process that the launcher has started, and theirs. */
    public Stream<ProcessHandle> descendants() {
        return process.descendants();
    }

    /** Sends SIGKILL to the launcher alone. */
    public void killLauncher() {
        process.toHandle().destroyForcibly();
        Unchecked.get(process::waitFor);
    }

    /** Stops the launcher with SIGTERM and waits for it. */
    @Override
    public void close() {
        if (process != null) {
            process.toHandle().destroy();
            try {
                Patience.await("the launcher to stop").until(() -> !process.isAlive());
            } finally {
                Tether.release(process);
            }
        }
    }

    static String text(Path file) {
        return Unchecked.get(() -> new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    }
}
