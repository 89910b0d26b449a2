package org.deskmates.launcher.commands;

import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import org.deskmates.launcher.Refusal;
import org.deskmates.launcher.client.Api;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.FolderLock;
import org.deskmates.launcher.stack.Health;
import org.deskmates.launcher.stack.LocalStack;
import org.deskmates.launcher.stack.Settings;
import org.deskmates.launcher.stack.StackFile;
import org.deskmates.launcher.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The Deskmates that a command talks to: the one on the data folder, or one elsewhere. */
final class Target {
    @Option(names = "--url", description = "Use the Deskmates at this address, with the token in DESKMATES_TOKEN.")
    private @Nullable URI url;

    static Refusal notRunning(DataFolder folder) {
        return Refusal.notRunning("Deskmates is not running on " + folder.root() + ". Start it with deskmates up.");
    }

    boolean isElsewhere() {
        return url != null;
    }

    Api require(Settings settings) throws IOException, InterruptedException {
        return find(settings).orElseThrow(() -> notRunning(settings.dataFolder()));
    }

    /** Waits for a stack that is still starting. */
    Optional<Api> find(Settings settings) throws IOException, InterruptedException {
        if (url != null) {
            return Optional.of(remote(url, settings));
        }
        DataFolder folder = settings.dataFolder();
        Instant deadline = Instant.now().plus(LocalStack.START_PATIENCE);
        for (int round = 0; FolderLock.isHeld(folder); round++) {
            Optional<StackFile> stack =
                    StackFile.find(folder).filter(found -> !found.forOneCall() && Health.isReady(found.url()));
            if (stack.isPresent()) {
                return Optional.of(new Api(stack.get().url(), stack.get().token()));
            }
            if (round == 0) {
                Terminal.ERR.println("Waiting for the Deskmates on " + folder.root());
            } else if (Instant.now().isAfter(deadline)) {
                throw Refusal.failed("the Deskmates on " + folder.root() + " is not ready. See deskmates status.");
            }
            Thread.sleep(250);
        }
        return Optional.empty();
    }

    private static Api remote(URI url, Settings settings) {
        if (url.getHost() == null || !String.valueOf(url.getScheme()).matches("https?")) {
            throw Refusal.badInput("--url is \"" + url + "\". Give an address such as http://localhost:8080.");
        }
        return new Api(url, settings.token().orElseThrow(() -> Refusal.badInput("--url needs DESKMATES_TOKEN.")));
    }
}
