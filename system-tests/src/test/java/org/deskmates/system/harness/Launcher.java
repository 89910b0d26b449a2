package org.deskmates.system.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.deskmates.fixtures.SharedData;
import org.deskmates.launcher.stack.Ports;
import org.deskmates.launcher.stack.Tether;

/** The {@code deskmates} script in {@code home}, run as a user would on one data folder. */
public record Launcher(Path home, Path data, Map<String, String> environment) {
    /** How a command ended. */
    public record Outcome(int exitCode, String out, String err) {}

    /** The source tree's script, on a new data folder and ports of its own. */
    public static Launcher onNewFolder(String name) {
        Map<String, String> ports =
                Map.of("DESKMATES_PORT", "" + Ports.free(), "DESKMATES_KAFKA_PORT", "" + Ports.free());
        return new Launcher(SharedData.projectRoot(), scratch(name), ports);
    }

    /** A new folder under {@code system-tests/target/stacks}, where it stays to be looked at. */
    public static Path scratch(String name) {
        Path parent = SharedData.projectRoot().resolve("system-tests/target/stacks");
        return Unchecked.get(() -> Files.createTempDirectory(Files.createDirectories(parent), name + "-"));
    }

    public Launcher with(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(environment);
        all.putAll(more);
        return new Launcher(home, data, all);
    }

    public Launcher in(Path otherHome) {
        return new Launcher(otherHome, data, environment);
    }

    /** Runs a command to its end. */
    public Outcome run(String... arguments) {
        return Unchecked.get(() -> {
            Path out = Files.createTempFile("deskmates", ".out");
            Path err = Files.createTempFile("deskmates", ".err");
            Process process = command(List.of(arguments))
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                if (!process.waitFor(Patience.START.toSeconds(), TimeUnit.SECONDS)) {
                    throw new AssertionError("deskmates did not end: " + Files.readString(err));
                }
                return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroy();
                Files.delete(out);
                Files.delete(err);
            }
        });
    }

    /** Runs {@code up} and returns once it says that it is ready. The stack ends with this JVM at the latest. */
    public Stack up(String... options) {
        List<String> arguments =
                Stream.concat(Stream.of("up"), Stream.of(options)).toList();
        Unchecked.get(() -> Files.write(output(), new byte[0]));
        Process process = Unchecked.get(() -> Tether.start(command(arguments), "TERM", output()));
        try {
            Patience.await("deskmates up")
                    .atMost(Patience.START)
                    .until(() -> !process.isAlive() || printed().contains("Press Ctrl-C"));
        } catch (RuntimeException e) {
            Tether.release(process);
            throw e;
        }
        if (!process.isAlive()) {
            throw new AssertionError("deskmates up ended:\n" + printed());
        }
        return new Stack(this, process);
    }

    /** What the last {@code up} has printed so far. */
    public String printed() {
        return Stack.text(output());
    }

    private Path output() {
        return data.resolve("up.log");
    }

    private ProcessBuilder command(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(home.resolve("deskmates").toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        Map<String, String> variables = withoutSettings(builder);
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("DESKMATES_SKIP_BUILD", "1");
        variables.put("DESKMATES_DATA", data.toString());
        variables.putAll(environment);
        return builder;
    }

    /** A developer's own settings must not point a test at their Kafka or database. */
    static Map<String, String> withoutSettings(ProcessBuilder builder) {
        builder.environment().keySet().removeIf(name -> name.matches("(DESKMATES|KAFKA|QUARKUS)_.*"));
        return builder.environment();
    }
}
