package org.deskmates.launcher.stack;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.deskmates.launcher.data.DataFolder;

/** Which processes a stack has, and on which ports. */
public final class Blueprint {
    private final Installation installation = Installation.current();
    private final Settings settings;
    private final boolean forOneCall;
    private final Map<String, String> connections = new TreeMap<>();
    private final List<Program> stores = new ArrayList<>();
    private final List<Replica> replicas = new ArrayList<>();

    private Blueprint(Settings settings, boolean forOneCall) {
        this.settings = settings;
        this.forOneCall = forOneCall;
    }

    /** A stack on the ports that the settings name, with its pages on {@code host}. */
    public static Blueprint lasting(Settings settings, String host, Map<Service, Integer> scale) throws IOException {
        Ports.claim(host, settings.port(), Settings.PORT);
        if (settings.get(Settings.KAFKA).isEmpty()) {
            Ports.claim(Ports.LOOPBACK, settings.kafkaPort(), Settings.KAFKA_PORT);
        }
        Blueprint blueprint = new Blueprint(settings, false);
        blueprint.addStores(settings.kafkaPort());
        blueprint.addServices(host, settings.port(), scale);
        return blueprint;
    }

    /** A stack that nobody else needs to find, so that any free ports will do. */
    public static Blueprint forOneCall(Settings settings) throws IOException {
        Blueprint blueprint = new Blueprint(settings, true);
        blueprint.addStores(Ports.free());
        blueprint.addServices(Ports.LOOPBACK, Ports.free(), Map.of());
        return blueprint;
    }

    private void addStores(int kafkaPort) throws IOException {
        DataFolder folder = settings.dataFolder();
        if (settings.get(Settings.KAFKA).isPresent()) {
            connections.put(Settings.KAFKA, settings.get(Settings.KAFKA).orElseThrow());
        } else {
            Broker broker = new Broker(installation, folder, kafkaPort, Ports.free());
            stores.add(broker);
            connections.put(Settings.KAFKA, broker.address());
            connections.put(
                    Settings.PARTITIONS, settings.get(Settings.PARTITIONS).orElse(Broker.PARTITIONS));
        }
        if (settings.get(Settings.JDBC_URL).isPresent()) {
            for (String name : List.of(Settings.JDBC_URL, Settings.JDBC_USER, Settings.JDBC_PASSWORD)) {
                settings.get(name).ifPresent(value -> connections.put(name, value));
            }
        } else {
            Database database = new Database(new PostgresBinaries(folder), folder, Ports.free());
            stores.add(database);
            connections.put(Settings.JDBC_URL, database.jdbcUrl());
            connections.put(Settings.JDBC_USER, Database.USER);
            connections.put(Settings.JDBC_PASSWORD, folder.secret(DataFolder.POSTGRES_PASSWORD));
        }
    }

    private void addServices(String pagesHost, int pagesPort, Map<Service, Integer> scale) throws IOException {
        String given = settings.token().orElse(null);
        connections.put(
                Settings.TOKEN, given != null ? given : settings.dataFolder().secret(DataFolder.TOKEN));
        for (Service service : Service.values()) {
            for (int number = 1; number <= scale.getOrDefault(service, 1); number++) {
                boolean front = service == Service.SURVEY && number == 1;
                String host = front ? pagesHost : Ports.LOOPBACK;
                int port = front ? pagesPort : Ports.free();
                replicas.add(
                        new Replica(service, number, installation.jar(service), host, port, settings, connections));
            }
        }
        replicas.forEach(Replica::requireBuilt);
    }

    List<Program> stores() {
        return stores;
    }

    List<Replica> replicas() {
        return replicas;
    }

    StackFile describe() throws IOException {
        List<StackFile.Member> members = new ArrayList<>();
        stores.forEach(store -> members.add(new StackFile.Member(store.name(), store.port(), null)));
        replicas.forEach(replica -> members.add(new StackFile.Member(replica.name(), replica.port(), replica.url())));
        return new StackFile(replicas.get(0).url(), replicas.get(0).publicUrl(), connections, members, forOneCall);
    }
}
