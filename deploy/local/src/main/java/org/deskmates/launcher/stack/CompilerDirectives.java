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
                "-XX:Tier4InvocationThreshold=600",
                "-XX:Tier4MinInvocationThreshold=100",
                "-XX:Tier4CompileThreshold=2000");
    }

    private Path file() {
        return folder.resolve("compiler-directives.json");
    }
}
