package org.deskmates.launcher.commands;

import static org.deskmates.launcher.terminal.Terminal.OUT;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.concurrent.Callable;
import org.deskmates.launcher.Refusal;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.FolderLock;
import org.deskmates.launcher.data.TopicPurge;
import org.deskmates.launcher.stack.DatabasePurge;
import org.deskmates.launcher.stack.Settings;
import picocli.CommandLine.Command;

@Command(
        name = "purge",
        description = {
            "Remove what was erased or has expired from the data folder's files, while Deskmates is stopped.",
            "This also drops the logs, the dead letters and the topics' history. Classes, plans, current layouts and lessons stay."
        })
final class PurgeCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException, InterruptedException {
        DataFolder folder = Settings.fromEnvironment().dataFolder();
        boolean database = Files.isDirectory(folder.resolve(DataFolder.POSTGRES));
        boolean topics = Files.isDirectory(folder.resolve(DataFolder.KAFKA));
        if (!database && !topics) {
            throw Refusal.failed(folder.root() + " holds no data. Set DESKMATES_DATA to the folder to purge.");
        }
        try (FolderLock lock = FolderLock.take(folder, "Stop it first, since its files are written anew.")) {
            Map<String, Long> withdrawn = database ? DatabasePurge.run(lock, topics) : Map.of();
            OUT.println(
                    database
                            ? "PostgreSQL: wrote the tables, statistics and write-ahead log anew."
                            : "PostgreSQL: not in this folder, so not purged. See docs/privacy.md.");
            if (topics) {
                TopicPurge.run(lock, withdrawn);
            }
            OUT.println(
                    topics
                            ? "Kafka: kept only the current layouts and lessons, tombstones and withdrawals."
                            : "Kafka: not in this folder, so not purged. See docs/privacy.md.");
            folder.deleteLogs();
            OUT.println("Logs: deleted.");
            folder.setAside().forEach(copy -> OUT.println("Not purged: " + copy + ", left by a restore. Delete it."));
        }
        OUT.println("Out of reach: earlier backups, other systems' copies, and the disk's freed blocks and snapshots.");
        return 0;
    }
}
