package org.deskmates.launcher.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.deskmates.launcher.Refusal;
import org.deskmates.launcher.data.Backup;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.FolderLock;
import org.deskmates.launcher.stack.Settings;
import org.deskmates.launcher.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Write the data folder to one file, while Deskmates is stopped.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The new file, such as deskmates-backup.tar.gz.")
    private Path file = Path.of("");

    @Override
    public Integer call() throws IOException {
        DataFolder folder = Settings.fromEnvironment().dataFolder();
        if (!Files.isDirectory(folder.root())) {
            throw Refusal.failed("there is no data folder " + folder.root() + ". Set DESKMATES_DATA to it.");
        }
        try (FolderLock lock = FolderLock.take(folder, "Stop it first, so that the database and the topics agree.")) {
            Backup.write(lock, file);
        }
        Terminal.OUT.println("Backed up " + folder.root() + " to " + file + ".");
        Terminal.OUT.println("It holds pupils' names and answers and the token, unencrypted. Keep it safe.");
        return 0;
    }
}
