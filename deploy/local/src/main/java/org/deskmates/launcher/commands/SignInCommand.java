package org.deskmates.launcher.commands;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.deskmates.launcher.client.Api;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.stack.Settings;
import org.deskmates.launcher.stack.StackFile;
import org.deskmates.launcher.terminal.Terminal;
import picocli.CommandLine.Command;

@Command(name = "sign-in", description = "Print a new link that signs a browser in.")
final class SignInCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException, InterruptedException {
        DataFolder folder = Settings.fromEnvironment().dataFolder();
        StackFile stack = StackFile.find(folder).orElseThrow(() -> Target.notRunning(folder));
        Terminal.OUT.println(stack.pagesUrl() + new Api(stack.url(), stack.token()).signInPath());
        return 0;
    }
}
