package org.deskmates.system.deployment;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deskmates.fixtures.SharedData;
import org.deskmates.launcher.stack.Installation;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.Launcher;

/** What the Containerfile's {@code RUN} lines make for a service, in a folder that stands for {@code /app}. */
record Image(Path folder) {
    static Image build(Service service) throws IOException, InterruptedException {
        Path folder = Launcher.scratch("image");
        Path context = new Installation(SharedData.projectRoot()).jar(service).getParent();
        for (String part : List.of("lib", "app")) {
            Files.createSymbolicLink(folder.resolve(part), context.resolve(part));
        }
        for (String line :
                DeployFiles.text("Containerfile").replace("\\\n", "").lines().toList()) {
            if (line.startsWith("RUN ")) {
                run(line.substring("RUN ".length()), folder);
            }
        }
        return new Image(folder);
    }

    private static void run(String command, Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("build.log");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        String java = Path.of(Installation.java()).getParent().toString();
        shell.environment().merge("PATH", java, (path, first) -> first + File.pathSeparator + path);
        if (shell.start().waitFor() != 0) {
            throw new AssertionError(command + "\n" + Files.readString(log));
        }
    }

    Path optionsFile() {
        return folder.resolve("jvm.options");
    }

    List<String> options() throws IOException {
        return Files.readString(optionsFile()).replace("\"", "").lines().toList();
    }
}
