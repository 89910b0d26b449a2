package org.deskmates.launcher.stack;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.deskmates.launcher.Refusal;
import org.deskmates.launcher.data.DataFolder;
import org.deskmates.launcher.data.FolderLock;
import org.deskmates.launcher.data.TopicPurge;

/** Has the embedded PostgreSQL write its files anew, in single-user mode, so that no deleted row is left in them. */
public final class DatabasePurge {
    private static final String WITHDRAWN = """
            select encode(convert_to(key, 'UTF8'), 'hex') || ':' || withdrawn from layouts where withdrawn > 0""";

    /** An erasure's record may still be unsent, so every revision before the current one counts as withdrawn. */
    private static final String REPLACED_LESSONS = """
            select encode(convert_to('%s' || key, 'UTF8'), 'hex') || ':' || revision - (event is not null)::integer \
            from lesson_records""".formatted(TopicPurge.LESSONS);

    /** The files of no table, which a crash leaves behind. A temporary table's name starts with a t. */
    private static final String ORPHANS = """
            select folder || '/' || file \
            from (select 'base/' || oid as folder from pg_database where datname = current_database()) own, \
            pg_ls_dir(folder) as file \
            where file ~ '^t[0-9]+_' or (file ~ '^[0-9]' and pg_filenode_relation(0, substring(file from '^[0-9]+')::oid) is null)""";

    private final Database database;
    private final Path withdrawn;
    private final Path replacedLessons;
    private final Path orphans;

    private DatabasePurge(DataFolder folder) throws IOException {
        database = new Database(new PostgresBinaries(folder), folder, 0);
        withdrawn = folder.run().resolve("withdrawn");
        replacedLessons = folder.run().resolve("replaced-lessons");
        orphans = folder.run().resolve("orphans");
    }

    /**
     * Returns the highest revision that an erasure has voided, by layout key, and those of {@link TopicPurge#LESSONS}.
     *
     * @param withTopics whether the topics are emptied too, so that unfinished plans must be sent again
     */
    public static Map<String, Long> run(FolderLock lock, boolean withTopics) throws IOException, InterruptedException {
        return new DatabasePurge(lock.folder()).run(withTopics);
    }

    private Map<String, Long> run(boolean withTopics) throws IOException, InterruptedException {
        database.prepare();
        List<String> statements = new ArrayList<>();
        if (withTopics) {
            statements.add("update plans set sent_at = 'epoch' where status < 3");
            statements.add("delete from dead_letters");
        }
        // ANALYZE leaves the samples of a table that has become empty, so they are all dropped and taken again.
        statements.addAll(List.of("delete from pg_statistic", "vacuum full", "analyze", "checkpoint"));
        statements.add(copy(WITHDRAWN, withdrawn));
        DataFolder.write(replacedLessons, "");
        // A folder that only release 1.0.0 has run on lacks the table.
        statements.add("do $purge$ begin if to_regclass('lesson_records') is not null then "
                + copy(REPLACED_LESSONS, replacedLessons) + "; end if; end $purge$");
        statements.add(copy(ORPHANS, orphans));
        execute(statements);

        for (String orphan : Files.readAllLines(orphans)) {
            Files.deleteIfExists(database.cluster().resolve(orphan));
        }
        Path sorts = database.cluster().resolve("base/pgsql_tmp");
        if (Files.isDirectory(sorts)) {
            PathUtils.cleanDirectory(sorts);
        }
        useUpTheWriteAheadLog();
        return readWithdrawn();
    }

    /** A segment that waits to be used again still holds its old records, so each is passed through and removed. */
    private void useUpTheWriteAheadLog() throws IOException, InterruptedException {
        List<String> statements = new ArrayList<>();
        try (Stream<Path> segments = Files.list(database.cluster().resolve("pg_wal"))) {
            segments.filter(Files::isRegularFile)
                    .forEach(segment -> statements.addAll(List.of("checkpoint", "select pg_switch_wal()")));
        }
        statements.add("checkpoint");
        execute(statements);
    }

    private Map<String, Long> readWithdrawn() throws IOException {
        Map<String, Long> byKey = new HashMap<>();
        List<String> lines = new ArrayList<>(Files.readAllLines(withdrawn));
        lines.addAll(Files.readAllLines(replacedLessons));
        for (String line : lines) {
            String[] parts = line.split(":", 2);
            byKey.put(new String(HexFormat.of().parseHex(parts[0]), StandardCharsets.UTF_8), Long.valueOf(parts[1]));
        }
        return byKey;
    }

    private static String copy(String query, Path file) {
        return "copy (" + query + ") to '" + file.toString().replace("'", "''") + "'";
    }

    /** A line is a statement. The end of its input ends PostgreSQL, so it does not outlive a killed launcher for long. */
    private void execute(List<String> statements) throws IOException, InterruptedException {
        Path script = database.folder().run().resolve("purge.sql");
        DataFolder.write(script, String.join("\n", statements) + "\n");
        List<String> command = database.binaries().command("postgres");
        command.addAll(List.of(
                "--single",
                "-D",
                database.cluster().toString(),
                "--exit_on_error=on",
                "--wal_recycle=off",
                "--log_error_verbosity=terse",
                "postgres"));
        Path log = database.folder().log(database.name());
        Process postgres = new ProcessBuilder(command)
                .redirectInput(script.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.appendTo(log.toFile()))
                .start();
        if (postgres.waitFor() != 0) {
            throw Refusal.failed("PostgreSQL could not be purged: " + new Log(log).cause()
                    + ". It needs free space for a copy of its largest table. Mend the cause and purge again.");
        }
    }
}
