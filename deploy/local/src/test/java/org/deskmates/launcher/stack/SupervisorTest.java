package org.deskmates.launcher.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.PidFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private record Script(String text, boolean isReady) implements Program {
        @Override
        public String name() {
            return "script";
        }

        @Override
        public int port() {
            return 0;
        }

        @Override
        public ProcessBuilder command() {
            return new ProcessBuilder("/bin/sh", "-c", text);
        }
    }

    private final List<String> progress = new CopyOnWriteArrayList<>();
    private DataFolder folder;
    private Supervisor supervisor;

    @TempDir
    Path root;

    @AfterEach
    void stop() throws InterruptedException {
        supervisor.askToStop();
        supervisor.awaitStop();
    }

    @Test
    void aKilledProcessComesBackAndAStoppedOneDoesNot() throws Exception {
        supervise(new Script("exec sleep 600", true));
        await().atMost(PATIENCE).until(supervisor::hasComeUp);
        ProcessHandle first = process().orElseThrow();

        first.destroyForcibly();
        ProcessHandle second = await().atMost(PATIENCE)
                .until(this::process, found -> found.isPresent() && !found.get().equals(first))
                .orElseThrow();
        assertThat(progress).singleElement().asString().contains("ended with code 137; starting it again");

        stop();
        assertThat(second.isAlive()).isFalse();
        assertThat(folder.pidFile("script")).doesNotExist();
    }

    @Test
    void aProgramThatNeverComesUpIsReportedWithItsReason() throws IOException {
        supervise(new Script("echo 'FATAL: no such setting'; echo bye; exit 1", false));

        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThatThrownBy(supervisor::hasComeUp)
                        .hasMessageContainingAll("script does not start: FATAL: no such setting", "script.log"));
    }

    private void supervise(Program program) throws IOException {
        folder = new DataFolder(root);
        Files.createDirectories(folder.run());
        Files.createDirectories(root.resolve("logs"));
        supervisor = new Supervisor(program, folder, progress::add);
        supervisor.start();
    }

    private Optional<ProcessHandle> process() {
        return PidFile.read(folder.pidFile("script")).flatMap(ProcessHandle::of);
    }
}
