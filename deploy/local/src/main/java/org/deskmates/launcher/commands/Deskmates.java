package org.deskmates.launcher.commands;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.stream.Collectors;
import org.deskmates.launcher.Refusal;
import org.deskmates.launcher.terminal.Cells;
import org.deskmates.launcher.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code deskmates} command. */
@Command(
        name = "deskmates",
        description = "Seating charts in which nobody is left out.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        versionProvider = Deskmates.Version.class,
        subcommands = {
            UpCommand.class,
            SeatCommand.class,
            StatusCommand.class,
            SignInCommand.class,
            DeadLettersCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            PurgeCommand.class,
            CommandLine.HelpCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:Done", "1:Failed", "2:A wrong argument, variable or file", "3:Deskmates is not running"},
        footerHeading = "%nVariables:%n",
        footer = {
            "  DESKMATES_PORT        Pages and API (8080)",
            "  DESKMATES_KAFKA_PORT  The embedded Kafka (9092)",
            "  DESKMATES_DATA        The data folder (.deskmates)",
            "  DESKMATES_TOKEN       The API's bearer token (the data folder's \"token\")"
        })
public final class Deskmates {
    private static final int INTERRUPTED = 130;

    private Deskmates() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Deskmates())
                .setOut(Terminal.OUT)
                .setErr(Terminal.ERR)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Deskmates::misuse)
                .setExecutionExceptionHandler(Deskmates::failure);
    }

    private static int misuse(ParameterException e, String[] args) {
        CommandLine command = e.getCommandLine();
        if (args.length == 0) {
            command.usage(command.getErr());
        } else {
            report(command, e.getMessage() + "\nSee " + command.getCommandSpec().qualifiedName() + " --help.");
        }
        return CommandLine.ExitCode.USAGE;
    }

    private static int failure(Exception e, CommandLine command, ParseResult parsed) throws Exception {
        if (e instanceof Refusal refusal) {
            report(command, String.valueOf(refusal.getMessage()));
            return refusal.exitCode();
        }
        if (e instanceof IOException) {
            String cause = e instanceof FileSystemException file
                    ? "cannot use " + file.getMessage() + " (" + e.getClass().getSimpleName() + ")"
                    : e.getMessage();
            report(command, cause + ".");
            return CommandLine.ExitCode.SOFTWARE;
        }
        if (e instanceof InterruptedException) {
            return INTERRUPTED;
        }
        throw e;
    }

    private static void report(CommandLine command, String message) {
        command.getErr()
                .println("deskmates: " + message.lines().map(Cells::plain).collect(Collectors.joining("\n")));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Deskmates " + Deskmates.class.getPackage().getImplementationVersion()};
        }
    }
}
