package org.deskmates.launcher.stack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.deskmates.launcher.data.DataFolder;

/**
 * Keeps a phase's optimising compiler for the searches. They need it, but on all other code it spends more time than
 * it saves over a whole district's classes.
 */
public record CompilerDirectives(Path folder) {
    private static final String TEXT = """
            [{match: ["org/deskmates/search/*.*", "org/deskmates/placement/exact/*.*"], c2: {Exclude: false}},
             {match: "*.*", c2: {Exclude: true}}]
            """;

    public CompilerDirectives write() throws IOException {
        DataFolder.write(file(), TEXT);
        return this;
    }

    List<String> javaOptions() {
        return List.of(
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:CompileCommand=quiet",
                "-XX:CompilerDirectivesFile=" + file(),
                // Other code runs slowly, gathering a profile that nobody reads, until it has passed these counts.
                "-XX:Tier4InvocationThreshold=200",
                "-XX:Tier4MinInvocationThreshold=60",
                "-XX:Tier4CompileThreshold=1000",
                "-XX:Tier3InvocationThreshold=60",
                "-XX:Tier3MinInvocationThreshold=30",
                "-XX:Tier3CompileThreshold=500",
                // The counts are looked at only every 2^n calls, by default every 128 and 1,024.
                "-XX:Tier0InvokeNotifyFreqLog=5",
                "-XX:Tier3InvokeNotifyFreqLog=7");
    }

    private Path file() {
        return folder.resolve("compiler-directives.json");
    }
}
