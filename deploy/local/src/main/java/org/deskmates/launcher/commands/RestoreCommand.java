package org.deskmates.launcher.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.deskmates.launcher.data.Backup;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.FolderLock;
import org.deskmates.launcher.stack.Settings;
import org.deskmates.launcher.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fill the data folder from a backup, while Deskmates is stopped.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that deskmates backup wrote.")
    private Path file = Path.of("");

    @Option(names = "--replace", description = "Move the folder's present data aside.")
    private boolean replace;

    @Override
    public Integer call() throws IOException {
        DataFolder folder = Settings.fromEnvironment().dataFolder();
        try (FolderLock lock = FolderLock.take(folder, "Stop it first.")) {
            Backup.restore(lock, file, replace)
                    .ifPresent(aside -> Terminal.OUT.println(
                            "The earlier data is in " + aside + ". Delete it once you no longer need it."));
        }
        Terminal.OUT.println("Restored " + file + " to " + folder.root() + ". Start it with deskmates up.");
        return 0;
    }
}
