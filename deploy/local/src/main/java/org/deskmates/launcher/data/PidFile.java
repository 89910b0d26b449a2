package org.deskmates.launcher.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** A file whose first line is the id of a process. */
public final class PidFile {
    private PidFile() {}

    public static void write(Path file, ProcessHandle process) throws IOException {
        DataFolder.write(file, process.pid() + "\n");
    }

    public static Optional<Long> read(Path file) {
        try {
            return Files.readAllLines(file).stream().findFirst().map(line -> Long.valueOf(line.strip()));
        } catch (IOException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** The live process, if it is one of this folder's: after a reboot the id may belong to a stranger. */
    public static Optional<ProcessHandle> process(Path file, DataFolder folder) {
        return read(file)
                .flatMap(ProcessHandle::of)
                .filter(process -> commandLine(process).contains(folder.root() + "/"));
    }

    /** Kills a process and waits for it. One that is dead but not yet collected has no command line. */
    static void end(ProcessHandle process) {
        process.destroyForcibly();
        while (process.isAlive() && !commandLine(process).isEmpty()) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    private static String commandLine(ProcessHandle process) {
        return process.info().commandLine().orElse("");
    }
}
