package org.deskmates.launcher.stack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.SocketException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.deskmates.launcher.Refusal;
import org.deskmates.launcher.data.DataFolder;

/** One process of a service. It gets the launcher's environment, with {@code connections} laid over it. */
record Replica(
        Service service,
        int number,
        Path jar,
        String host,
        int port,
        Settings settings,
        Map<String, String> connections)
        implements Program {
    @Override
    public String name() {
        return service.replicaName(number);
    }

    /** Where this machine reaches it. */
    URI url() {
        return urlOn(listensEverywhere() ? Ports.LOOPBACK : host);
    }

    /** Where other devices reach it, if they can. */
    URI publicUrl() {
        try {
            return listensEverywhere() ? Network.address().map(this::urlOn).orElse(url()) : url();
        } catch (SocketException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean listensEverywhere() {
        return host.equals("0.0.0.0") || host.equals("::");
    }

    private URI urlOn(String address) {
        return URI.create("http://" + (address.contains(":") ? "[" + address + "]" : address) + ":" + port);
    }

    void requireBuilt() {
        if (!Files.exists(jar)) {
            throw Refusal.failed(jar + " is missing. Build it with mvn package, or unpack the archive again.");
        }
    }

    @Override
    public void prepare() throws IOException {
        directives().write();
        new TemporaryFolder(settings.dataFolder(), name()).clear();
    }

    private CompilerDirectives directives() {
        return new CompilerDirectives(settings.dataFolder().run());
    }

    @Override
    public ProcessBuilder command() {
        DataFolder folder = settings.dataFolder();
        List<String> command = Program.jvm(folder, name());
        command.addAll(service.javaOptions(directives()));
        command.addAll(settings.javaOptions());
        command.addAll(List.of("-jar", jar.toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        Map<String, String> environment = builder.environment();
        environment.putAll(connections);
        environment.put("QUARKUS_HTTP_HOST", host);
        environment.put("QUARKUS_HTTP_PORT", String.valueOf(port));
        if (!host.equals(Ports.LOOPBACK)) {
            // Pupils' slips need this address, also where the teacher opened the pages at localhost.
            environment.putIfAbsent("DESKMATES_PUBLIC_URL", publicUrl().toString());
        }
        if (service != Service.SURVEY) {
            environment
                    .keySet()
                    .removeIf(name -> name.startsWith("QUARKUS_DATASOURCE_") || name.equals(Settings.TOKEN));
        }
        return builder;
    }

    @Override
    public boolean isReady() {
        return Health.isReady(url());
    }
}
