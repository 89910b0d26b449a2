package org.deskmates.system.deployment;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.deskmates.fixtures.SharedData;
import org.deskmates.json.Json;
import org.deskmates.launcher.stack.Installation;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.Unchecked;

/** The variables that a packaged service reads when it starts, found in its jars. It ignores any other in silence. */
final class KnownSettings {
    private static final String QUARKUS_MODEL = "META-INF/quarkus-config-doc/quarkus-config-model.json";
    private static final Pattern OWN_SETTING = Pattern.compile("(?<![\\w./])deskmates(\\.[a-z-]+)+");
    private static final Map<Service, Set<String>> FOUND = new EnumMap<>(Service.class);

    private KnownSettings() {}

    static Set<String> of(Service service) {
        return FOUND.computeIfAbsent(service, key -> Unchecked.get(() -> find(service)));
    }

    static String variable(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
    }

    private static Set<String> find(Service service) throws IOException {
        Set<String> known = new HashSet<>();
        ConsumerConfig.configNames().forEach(name -> known.add(variable("kafka." + name)));
        ProducerConfig.configNames().forEach(name -> known.add(variable("kafka." + name)));
        Path folder = new Installation(SharedData.projectRoot()).jar(service).getParent();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    addQuarkusSettings(zip, known);
                    addOwnSettings(zip, known);
                }
            }
        }
        return known;
    }

    private static void addQuarkusSettings(ZipFile jar, Set<String> known) throws IOException {
        ZipEntry model = jar.getEntry(QUARKUS_MODEL);
        if (model != null) {
            for (JsonNode item : Json.read(text(jar, model), JsonNode.class).findParents("phase")) {
                if (item.path("phase").asText().equals("RUN_TIME")) {
                    known.add(item.at("/path/environmentVariable").asText());
                }
            }
        }
    }

    private static void addOwnSettings(ZipFile jar, Set<String> known) throws IOException {
        for (ZipEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().matches("org/deskmates/.*\\.class|(application|.*microprofile-config)\\.properties")) {
                OWN_SETTING.matcher(text(jar, entry)).results().forEach(name -> known.add(variable(name.group())));
            }
        }
    }

    private static String text(ZipFile jar, ZipEntry entry) throws IOException {
        return new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
    }
}
