package org.deskmates.launcher.stack;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts processes that cannot outlive this one, even where it is killed; see {@code tether.sh}. */
public final class Tether {
    private static final int PATIENCE_SECONDS = 15;

    private Tether() {}

    public static Process start(ProcessBuilder builder, String stopSignal, Path log) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("/bin/sh", "-c", script(), "tether", stopSignal, "" + PATIENCE_SECONDS));
        command.addAll(builder.command());
        return builder.command(command)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()))
                .start();
    }

    /** Has the process stopped: by its stop signal, and by force where that takes too long. */
    public static void release(Process process) {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            process.destroyForcibly();
        }
    }

    private static String script() throws IOException {
        try (InputStream in = Tether.class.getResourceAsStream("/tether.sh")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?m)^#.*\n", "");
        }
    }
}
