package org.deskmates.launcher.data;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Where a local stack keeps its data, logs and secrets. */
public record DataFolder(Path root) {
    public static final String KAFKA = "kafka";
    public static final String POSTGRES = "postgres";
    public static final String TOKEN = "token";
    public static final String POSTGRES_PASSWORD = "postgres-password";
    public static final String EXAMPLE_SEATED = "example-seated";

    /** What a backup holds. The rest is made anew at each start. */
    static final List<String> DURABLE = List.of(KAFKA, POSTGRES, TOKEN, POSTGRES_PASSWORD, EXAMPLE_SEATED);

    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    public Path run() {
        return root.resolve("run");
    }

    public Path log(String process) {
        return root.resolve("logs").resolve(process + ".log");
    }

    public Path pidFile(String process) {
        return run().resolve(process + ".pid");
    }

    /** While this file exists, the process is not started again once it has ended. */
    public Path holdFile(String process) {
        return run().resolve(process + ".hold");
    }

    public void deleteLogs() throws IOException {
        PathUtils.cleanDirectory(root.resolve("logs"));
    }

    /** The copies of data that a restore has replaced, or was stopped while unpacking. */
    public List<Path> setAside() throws IOException {
        try (Stream<Path> entries = Files.list(root)) {
            return entries.filter(entry -> String.valueOf(entry.getFileName()).matches("(replaced|restoring)-.*"))
                    .sorted()
                    .toList();
        }
    }

    void create() throws IOException {
        var ownerOnly = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
        Files.createDirectories(run(), ownerOnly);
        Files.createDirectories(root.resolve("logs"), ownerOnly);
    }

    /** The secret in the named file, which is made where it is missing or empty. */
    public String secret(String name) throws IOException {
        Path file = resolve(name);
        if (!Files.exists(file) || Files.readString(file).isBlank()) {
            byte[] random = new byte[24];
            new SecureRandom().nextBytes(random);
            write(file, HexFormat.of().formatHex(random) + "\n");
        }
        return Files.readString(file).strip();
    }

    /** Writes a file that its owner alone can read, and that nobody sees half written. */
    public static void write(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), ".draft", "");
        Files.write(draft, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
