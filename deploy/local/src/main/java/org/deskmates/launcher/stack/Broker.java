package org.deskmates.launcher.stack;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.deskmates.launcher.data.DataFolder;

/** The embedded Kafka: one node that is both broker and controller. */
record Broker(Installation installation, DataFolder folder, int port, int controllerPort) implements Program {
    /** Enough for one machine's consumers. Each further partition is one more file to flush and to read from. */
    static final String PARTITIONS = "6";

    @Override
    public String name() {
        return "kafka";
    }

    String address() {
        return Ports.LOOPBACK + ":" + port;
    }

    @Override
    public void prepare() throws IOException {
        new TemporaryFolder(folder, name()).clear();
        Properties properties = new Properties();
        try (InputStream in = Broker.class.getResourceAsStream("/broker.properties")) {
            properties.load(in);
        }
        String controller = Ports.LOOPBACK + ":" + controllerPort;
        properties.setProperty("node.id", "1");
        properties.setProperty("listeners", "PLAINTEXT://" + address() + ",CONTROLLER://" + controller);
        properties.setProperty("controller.quorum.voters", "1@" + controller);
        // Kafka splits this setting at commas, so it is given relative to the folder in which the broker runs.
        properties.setProperty("log.dirs", DataFolder.KAFKA);
        StringWriter text = new StringWriter();
        properties.store(text, "Written at each start");
        DataFolder.write(configuration(), text.toString());
    }

    @Override
    public ProcessBuilder command() {
        List<String> command = Program.jvm(folder, name());
        command.addAll(List.of("-Xmx384m", "-Xms64m", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", installation.launcherJar().toString(), BrokerMain.class.getName()));
        command.add(configuration().toString());
        return new ProcessBuilder(command).directory(folder.root().toFile());
    }

    @Override
    public boolean isReady() {
        return Ports.isListening(port);
    }

    private Path configuration() {
        return folder.run().resolve("kafka.properties");
    }
}
