package org.deskmates.launcher.data;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deskmates.launcher.Refusal;

/** The sole right to a data folder. The operating system takes it back however its holder ends. */
public final class FolderLock implements AutoCloseable {
    public static final String HOLDER = "launcher";

    // Onlookers test a byte of their own, so that their glance never makes a starting launcher think it is second.
    private static final long OWNER_BYTE = 0;
    private static final long ONLOOKERS_BYTE = 1;

    private final DataFolder folder;
    private final FileChannel channel;

    private FolderLock(DataFolder folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    /** Takes the lock, or refuses with the holder's pid and the given advice. */
    public static FolderLock take(DataFolder folder, String advice) throws IOException {
        return tryTake(folder).orElseThrow(() -> {
            String holder = PidFile.read(folder.pidFile(HOLDER))
                    .map(pid -> " (pid " + pid + ")")
                    .orElse("");
            return Refusal.failed("Deskmates is already running on " + folder.root() + holder + ". " + advice);
        });
    }

    /** Takes the lock where it is free, and clears away whatever a killed launcher has left. */
    public static Optional<FolderLock> tryTake(DataFolder folder) throws IOException {
        folder.create();
        FileChannel channel = FileChannel.open(file(folder), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock(OWNER_BYTE, 1, false) == null) {
            channel.close();
            return Optional.empty();
        }
        FolderLock lock = new FolderLock(folder, channel);
        for (Path file : lock.runFiles()) {
            if (file.toString().endsWith(".pid") && !file.equals(folder.pidFile(HOLDER))) {
                PidFile.process(file, folder).ifPresent(PidFile::end);
            }
            Files.delete(file);
        }
        PidFile.write(folder.pidFile(HOLDER), ProcessHandle.current());
        channel.lock(ONLOOKERS_BYTE, 1, false);
        return Optional.of(lock);
    }

    /** Whether another process holds the lock. The holder must not ask: closing the file would release it. */
    public static boolean isHeld(DataFolder folder) throws IOException {
        if (!Files.exists(file(folder))) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(file(folder), StandardOpenOption.READ)) {
            return channel.tryLock(ONLOOKERS_BYTE, 1, true) == null;
        }
    }

    public DataFolder folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            for (Path file : runFiles()) {
                Files.deleteIfExists(file);
            }
        }
    }

    private List<Path> runFiles() throws IOException {
        if (!Files.isDirectory(folder.run())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.run())) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static Path file(DataFolder folder) {
        return folder.resolve("lock");
    }
}
