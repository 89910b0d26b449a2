package org.deskmates.system.harness;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** Receives the shared stack's spans over OTLP. Each export comes from one service, and is kept as its raw bytes. */
public final class Collector {
    private static final List<String> EXPORTS = new CopyOnWriteArrayList<>();

    private Collector() {}

    /** Starts listening, and gives the settings that make services send their spans here. */
    static Map<String, String> start() {
        HttpServer server =
                Unchecked.get(() -> HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0));
        server.createContext("/v1/traces", exchange -> {
            EXPORTS.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
        return Map.of(
                "QUARKUS_OTEL_SDK_DISABLED", "false",
                "QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "1S",
                "QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf",
                "QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT",
                        "http://127.0.0.1:" + server.getAddress().getPort());
    }

    /** The exports so far, a character for each byte. */
    public static List<String> exports() {
        return List.copyOf(EXPORTS);
    }
}
