package org.deskmates.system.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.deskmates.launcher.stack.Installation;
import org.deskmates.launcher.stack.Tether;

/** A small JVM that is no service. It ends with this one at the latest. */
public final class JavaProcess implements AutoCloseable {
    private final Path log;
    private final Process process;

    public JavaProcess(String name, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Installation.java(), "-Xmx384m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(arguments));
        log = Launcher.scratch(name).resolve(name + ".log");
        process = Unchecked.get(() -> Tether.start(new ProcessBuilder(command), "KILL", log));
    }

    /** What it has printed so far. Fails if it has ended. */
    public String printed() {
        if (!process.isAlive()) {
            throw new AssertionError("The process ended:\n" + Stack.text(log));
        }
        return Stack.text(log);
    }

    @Override
    public void close() {
        Tether.release(process);
        Unchecked.get(process::waitFor);
    }
}
