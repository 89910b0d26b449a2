package org.deskmates.launcher.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
    @Test
    void aLeftoverProcessIsEndedButAStrangerWithItsPidIsNot(@TempDir Path root) throws Exception {
        DataFolder folder = new DataFolder(root.resolve("data"));
        folder.create();
        Process leftover = idle(folder.resolve("kafka"));
        Process stranger = idle(root.resolve("data-of-another/kafka"));
        PidFile.write(folder.pidFile("kafka"), leftover.toHandle());
        PidFile.write(folder.pidFile("postgres"), stranger.toHandle());
        Files.writeString(folder.pidFile("survey-service"), "garbled");

        try (FolderLock lock = FolderLock.take(folder, "")) {
            assertThat(leftover.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(stranger.isAlive()).isTrue();
            assertThat(lock.folder().run().toFile().list()).containsExactly("launcher.pid");
        } finally {
            leftover.destroy();
            stranger.destroy();
        }
    }

    private static Process idle(Path argument) throws IOException {
        return new ProcessBuilder("/bin/sh", "-c", "read line", argument.toString()).start();
    }
}
