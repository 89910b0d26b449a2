package org.deskmates.launcher.stack;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.deskmates.launcher.Refusal;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.PidFile;

/** The embedded PostgreSQL, on loopback and behind a password. */
record Database(PostgresBinaries binaries, DataFolder folder, int port) implements Program {
    static final String USER = "deskmates";

    private static final int STATUS_LINE = 7;

    @Override
    public String name() {
        return "postgres";
    }

    String jdbcUrl() {
        return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres";
    }

    @Override
    public void prepare() throws IOException, InterruptedException {
        binaries.unpack();
        if (!Files.isDirectory(cluster())) {
            initialise();
        }
        // After a power cut or a restore, the pid in this file may be a stranger's, and PostgreSQL would not start.
        if (PidFile.process(statusFile(), folder).isEmpty()) {
            Files.deleteIfExists(statusFile());
        }
    }

    private void initialise() throws IOException, InterruptedException {
        Path draft = folder.resolve("postgres-initialising");
        if (Files.exists(draft)) {
            PathUtils.deleteDirectory(draft);
        }
        List<String> command = binaries.command("initdb");
        command.addAll(List.of(
                "--pgdata=" + draft,
                "--username=" + USER,
                "--pwfile=" + folder.resolve(DataFolder.POSTGRES_PASSWORD),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--data-checksums"));
        Process initdb = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(folder.log(name()).toFile()))
                .start();
        if (initdb.waitFor() != 0) {
            String advice = command.get(0).equals("unshare") ? " Try as a user other than root." : "";
            throw Refusal.failed("PostgreSQL could not be set up: " + new Log(folder.log(name())).cause() + advice);
        }
        Files.move(draft, cluster());
    }

    @Override
    public ProcessBuilder command() {
        List<String> command = binaries.command("postgres");
        command.addAll(List.of(
                "-D",
                cluster().toString(),
                "--port=" + port,
                "--listen_addresses=" + Ports.LOOPBACK,
                "--unix_socket_directories=",
                "--fsync=on",
                "--synchronous_commit=on",
                "--shared_buffers=32MB",
                "--max_connections=200",
                // The details of an error quote rows, and rows hold names and choices.
                "--log_error_verbosity=terse",
                "--log_min_error_statement=panic"));
        return new ProcessBuilder(command);
    }

    @Override
    public boolean isReady() {
        return status().equals("ready") && Ports.isListening(port);
    }

    @Override
    public String stopSignal() {
        return "INT";
    }

    /** On SIGTERM PostgreSQL refuses new clients and waits for the present ones, which a pool keeps for ever. */
    @Override
    public boolean isLingering() {
        return status().equals("stopping")
                && PidFile.process(statusFile(), folder).isPresent();
    }

    private String status() {
        try {
            List<String> lines = Files.readAllLines(statusFile());
            return lines.size() > STATUS_LINE ? lines.get(STATUS_LINE).strip() : "";
        } catch (IOException e) {
            return "";
        }
    }

    Path cluster() {
        return folder.resolve(DataFolder.POSTGRES);
    }

    private Path statusFile() {
        return cluster().resolve("postmaster.pid");
    }
}
