package org.deskmates.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.deskmates.fixtures.SharedData;

/** A database's rows as SQL, since the embedded PostgreSQL has no pg_dump. The tables come from the migrations. */
final class RowDump {
    private static final Path RESOURCES = SharedData.projectRoot().resolve("survey-service/src/main/resources");

    /** Flyway finds a release's checksums in it, and refuses to start where a script has been edited since. */
    private static final String HISTORY = """
            create table flyway_schema_history (installed_rank integer primary key, version text, description text,
                type text, script text, checksum integer, installed_by text, installed_on timestamp default now(),
                execution_time integer, success boolean)
            """;

    private RowDump() {}

    static List<String> migrations(Connection database) throws SQLException {
        return column(database, "select script from flyway_schema_history order by installed_rank");
    }

    static List<String> of(Connection database) throws SQLException {
        List<String> lines = new ArrayList<>(List.of("-- All pupils are made up."));
        for (String table :
                column(database, "select tablename from pg_tables where schemaname = 'public' order by 1")) {
            List<String> rows = rows(database, table);
            assertThat(rows)
                    .as("The made-up district should leave a row in " + table)
                    .isNotEmpty();
            lines.add("insert into " + table + " overriding system value values\n" + String.join(",\n", rows) + ";");
        }
        lines.addAll(column(database, """
                select format('select setval(%L, %s);', sequencename, last_value)
                from pg_sequences where last_value is not null order by sequencename
                """));
        return lines;
    }

    static void load(Recording recording, Connection database) throws SQLException, IOException {
        try (Statement statement = database.createStatement()) {
            statement.execute(HISTORY);
            for (String script : recording.facts().migrations()) {
                statement.execute(Files.readString(RESOURCES.resolve(script)));
            }
            // Lets the tables come in any order.
            statement.execute("set session_replication_role = replica");
            statement.execute(recording.text(Recording.ROWS));
        }
    }

    private static List<String> rows(Connection database, String table) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Statement statement = database.createStatement();
                ResultSet row = statement.executeQuery("select * from " + table)) {
            while (row.next()) {
                List<String> values = new ArrayList<>();
                for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                    values.add(row.getObject(i) == null ? "null" : literal(row, i));
                }
                rows.add("(" + String.join(", ", values) + ")");
            }
        }
        return rows;
    }

    private static String literal(ResultSet row, int column) throws SQLException {
        return switch (row.getMetaData().getColumnTypeName(column)) {
            case "timestamptz" -> quoted(row.getTimestamp(column).toInstant().toString());
            case "bytea" -> bytes(row.getBytes(column));
            default -> quoted(row.getString(column));
        };
    }

    private static String bytes(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.startsWith("{\"") && text.endsWith("}")
                ? "convert_to(" + quoted(text) + ", 'UTF8')"
                : quoted("\\x" + HexFormat.of().formatHex(bytes));
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    private static List<String> column(Connection database, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = database.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            while (row.next()) {
                values.add(row.getString(1));
            }
        }
        return values;
    }
}
