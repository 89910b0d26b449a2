package org.deskmates.system.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.deskmates.launcher.stack.Installation;
import org.deskmates.launcher.stack.Service;

/** The environment variables that each program reads, as lines of {@code PROGRAM VARIABLE}. */
final class Variables {
    private static final Pattern VARIABLE = Pattern.compile("\\b(DESKMATES|KAFKA|QUARKUS)(_[A-Z]+)+");

    /** A whole constant of a class file, after its tag and length. A mention in a message or a help text is none. */
    private static final Pattern CONSTANT = Pattern.compile(
            "(?s)\\x01\\x00.((?:deskmates|kafka|quarkus)(?:\\.[a-z-]+)+|(?:DESKMATES|KAFKA|QUARKUS)(?:_[A-Z]+)+)(?=[\\x01-\\x14])");

    private static final Pattern EXPRESSION = Pattern.compile("\\$\\{((?:deskmates|DESKMATES)[\\w.-]+)");
    private static final Pattern QUARKUS_OWN = Pattern.compile("\"environmentVariable\" ?: ?\"(\\w+)\"");

    private Variables() {}

    /** Those that the programs read, and that the docs or the deployment files name. */
    static List<String> offered(Path home) throws IOException {
        Set<String> named = new HashSet<>();
        for (String folder : List.of("docs", "deploy/compose", "deploy/kubernetes")) {
            for (Path file : files(home.resolve(folder), ".*\\.(md|yaml)")) {
                VARIABLE.matcher(Files.readString(file)).results().forEach(name -> named.add(name.group()));
            }
        }
        return read(home).stream()
                .filter(line -> named.contains(line.split(" ")[1]))
                .toList();
    }

    static SortedSet<String> read(Path home) throws IOException {
        Installation installation = new Installation(home);
        SortedSet<String> lines = new TreeSet<>();
        find(EXPRESSION, Files.readString(home.resolve("deskmates")), "deskmates", lines);
        search(installation.launcherJar(), "deskmates", lines);
        for (Service service : Service.values()) {
            for (Path jar :
                    files(installation.jar(service).getParent(), ".*(/app/|org\\.deskmates|io\\.quarkus)[^/]*\\.jar")) {
                search(jar, service.toString(), lines);
            }
        }
        return lines;
    }

    private static void search(Path jar, String program, Set<String> lines) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                for (Pattern pattern : patternsFor(entry.getName())) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        find(pattern, new String(in.readAllBytes(), StandardCharsets.ISO_8859_1), program, lines);
                    }
                }
            }
        }
    }

    /** A default in a properties file does not count, since it may outlive the code that read it. */
    private static List<Pattern> patternsFor(String entry) {
        if (entry.startsWith("org/deskmates/")) {
            return List.of(CONSTANT, EXPRESSION);
        }
        if (entry.endsWith("application.properties") || entry.endsWith("microprofile-config.properties")) {
            return List.of(EXPRESSION);
        }
        return entry.endsWith("quarkus-config-model.json") ? List.of(QUARKUS_OWN) : List.of();
    }

    private static void find(Pattern pattern, String text, String program, Set<String> lines) {
        pattern.matcher(text)
                .results()
                .forEach(name -> lines.add(
                        program + " " + name.group(1).toUpperCase(Locale.ROOT).replaceAll("[.-]", "_")));
    }

    private static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().matches(pattern)).toList();
        }
    }
}
