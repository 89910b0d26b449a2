package org.deskmates.system.harness;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.deskmates.launcher.stack.CompilerDirectives;
import org.deskmates.launcher.stack.Health;
import org.deskmates.launcher.stack.Installation;
import org.deskmates.launcher.stack.Ports;
import org.deskmates.launcher.stack.Service;
import org.deskmates.launcher.stack.Tether;

/** A packaged service that a test has started itself, on a free port unless {@code QUARKUS_HTTP_PORT} is given. */
public final class ServiceProcess implements AutoCloseable {
    private final Process process;
    private final Path log;
    private final URI url;
    private final String token;

    public ServiceProcess(Installation installation, Service service, Map<String, String> variables) {
        Path folder = Launcher.scratch(service.toString());
        List<String> command = new ArrayList<>(List.of(Installation.java(), "-XX:+UseSerialGC"));
        command.addAll(service.javaOptions(Unchecked.get(new CompilerDirectives(folder)::write)));
        command.addAll(List.of("-jar", installation.jar(service).toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        Map<String, String> environment = Launcher.withoutSettings(builder);
        environment.put("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
        environment.put("QUARKUS_HTTP_PORT", "" + Ports.free());
        environment.putAll(variables);
        environment.values().removeIf(String::isEmpty);
        url = URI.create("http://" + Ports.LOOPBACK + ":" + environment.get("QUARKUS_HTTP_PORT"));
        token = environment.get("DESKMATES_TOKEN");
        log = folder.resolve("service.log");
        process = Unchecked.get(() -> Tether.start(builder, "TERM", log));
    }

    public ServiceProcess awaitReady() {
        Patience.await("the service to be ready; see " + log)
                .atMost(Patience.START)
                .until(() -> !process.isAlive() || Health.isReady(url));
        if (!process.isAlive()) {
            throw new AssertionError("The service ended:\n" + log());
        }
        return this;
    }

    /** Waits for it to end on its own, and gives its exit code. */
    public int awaitExit() {
        Patience.await("the service to end; see " + log).until(() -> !process.isAlive());
        return process.exitValue();
    }

    public URI url() {
        return url;
    }

    public Api api() {
        return new Api(url, token);
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    public String log() {
        return Stack.text(log);
    }

    @Override
    public void close() {
        Tether.release(process);
        awaitExit();
    }
}
