package org.deskmates.launcher.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;

/** The file to which a process appends its output. */
record Log(Path file) {
    private static final long LIMIT = 20L << 20;
    private static final int LINES = 200;
    private static final int WIDTH = 300;
    private static final Pattern CAUSE = Pattern.compile("^Caused by|Exception:|ERROR|FATAL|[Ee]rror:");

    /** Keeps one earlier file. The process holds the log open, so it is copied and emptied rather than renamed. */
    void rotate() throws IOException {
        if (Files.exists(file) && Files.size(file) > LIMIT) {
            Files.copy(file, file.resolveSibling(file.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                channel.truncate(0);
            }
        }
    }

    /** The line that most likely says why the process ended, and where to read more. */
    String cause() throws IOException {
        List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        String cause = lines.stream()
                .skip(Math.max(0, lines.size() - LINES))
                .filter(CAUSE.asPredicate())
                .reduce((earlier, later) -> later)
                .orElse(lines.isEmpty() ? "it gave no reason" : lines.get(lines.size() - 1))
                .strip();
        return cause.substring(0, Math.min(cause.length(), WIDTH)) + " (see " + file + ")";
    }
}
