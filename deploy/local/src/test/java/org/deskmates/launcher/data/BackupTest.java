package org.deskmates.launcher.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.deskmates.launcher.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path folder;

    private Path data;
    private Path backup;

    @BeforeEach
    void backUpAFolderAndChangeIt() throws IOException {
        data = folder.resolve("data");
        backup = folder.resolve("backup.tar.gz");
        Files.createDirectories(data.resolve("postgres/empty"));
        Files.writeString(data.resolve("token"), "then");
        write();
        Files.writeString(data.resolve("token"), "now");
    }

    @Test
    void aNewFolderGetsTheFilesAndTheEmptyFolders() throws IOException {
        data = folder.resolve("new");

        assertThat(restore(false)).isEmpty();
        assertThat(data.resolve("token")).hasContent("then");
        assertThat(data.resolve("postgres/empty")).isEmptyDirectory();
    }

    @Test
    void presentDataIsReplacedOnlyOnRequestAndThenKeptAside() throws IOException {
        assertThatThrownBy(() -> restore(false)).hasMessageContaining("--replace");

        assertThat(restore(true).orElseThrow().resolve("token")).hasContent("now");
        assertThat(data.resolve("token")).hasContent("then");
    }

    @Test
    void anEarlierBackupIsNotOverwritten() {
        assertThatThrownBy(this::write).hasMessageContaining("exists already");
    }

    @Test
    void aBackupThatIsCutShortOrDamagedChangesNothing() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        for (int length = 0; length < whole.length; length += 7) {
            Files.write(backup, Arrays.copyOf(whole, length));
            assertRefused();
        }
        whole[whole.length - 6] ^= 1;
        Files.write(backup, whole);
        assertRefused();
    }

    @Test
    void anEntryOutsideTheFolderIsRefused() throws IOException {
        try (var tar = Tar.writer(new GZIPOutputStream(Files.newOutputStream(backup)))) {
            Tar.add(tar, data.resolve("token"), "token", 0600);
            Tar.add(tar, data.resolve("token"), "../../outside", 0600);
        }

        assertRefused();
        assertThat(folder.resolve("outside")).doesNotExist();
    }

    private void assertRefused() {
        assertThatThrownBy(() -> restore(true)).isInstanceOf(Refusal.class).hasMessageContaining("Nothing was changed");
        assertThat(data.resolve("token")).hasContent("now");
    }

    private void write() throws IOException {
        try (FolderLock lock = FolderLock.take(new DataFolder(data), "")) {
            Backup.write(lock, backup);
        }
    }

    private Optional<Path> restore(boolean replace) throws IOException {
        try (FolderLock lock = FolderLock.take(new DataFolder(data), "")) {
            return Backup.restore(lock, backup, replace);
        }
    }
}
