package org.deskmates.system.release;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.deskmates.fixtures.SharedData;
import org.deskmates.launcher.stack.Installation;
import org.deskmates.launcher.stack.Service;
import org.deskmates.launcher.stack.StackFile;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.ServiceProcess;
import org.deskmates.system.harness.Stack;
import org.deskmates.system.harness.Topics;
import org.deskmates.system.harness.stores.Stores;

/** Today's services on what a release left behind: a broker of their own, and a database beside the shared stack's. */
final class Upgrade implements AutoCloseable {
    /** A recording migrates at once, and a district's data would run into the time limits of the service's pool. */
    private static final String REFUSE_HURRIED_MIGRATIONS = """
            create function refuse_hurry() returns event_trigger language plpgsql as $$ begin
                assert current_setting('idle_in_transaction_session_timeout') = '0', 'A migration has a time limit';
            end $$;
            create event trigger hurry on ddl_command_start when tag in ('CREATE VIEW') execute function refuse_hurry()
            """;

    private final Recording recording;
    private final Teacher teacher = new Teacher();
    private final String database = "release_" + UUID.randomUUID().toString().replace("-", "");
    private final Map<String, String> variables = new HashMap<>();
    private final Deque<AutoCloseable> running = new ArrayDeque<>(List.of(teacher));
    private Topics topics;
    private ServiceProcess survey;
    private boolean phasesStarted;

    Upgrade(Recording recording) {
        this.recording = recording;
    }

    /** Starts survey-service alone, so that the plans in flight stay where they were. */
    void start() throws Exception {
        variables.putAll(StackFile.find(Stack.shared().folder()).orElseThrow().connections());
        variables.putAll(teacher.settings());
        Stores stores = Stores.open();
        running.push(stores);
        topics = new Topics(stores.startKafka());
        variables.put("KAFKA_BOOTSTRAP_SERVERS", topics.bootstrapServers());
        loadRows();
        TopicDump.in(recording).load(topics);
        survey = launch(Service.SURVEY).awaitReady();
    }

    void startPhases() {
        if (!phasesStarted) {
            phasesStarted = true;
            List.of(launch(Service.MATCHING), launch(Service.PLACEMENT), launch(Service.ORIENTATION))
                    .forEach(ServiceProcess::awaitReady);
        }
    }

    private ServiceProcess launch(Service service) {
        ServiceProcess process = new ServiceProcess(new Installation(SharedData.projectRoot()), service, variables);
        running.push(() -> {
            // Nothing here is kept, and an orderly stop takes seconds.
            process.handle().descendants().forEach(ProcessHandle::destroyForcibly);
            process.close();
        });
        return process;
    }

    private void loadRows() throws SQLException, IOException {
        onSharedDatabase("create database " + database);
        running.push(() -> onSharedDatabase("drop database " + database + " with (force)"));
        String url = variables.compute(
                "QUARKUS_DATASOURCE_JDBC_URL",
                (name, shared) -> shared.replaceFirst("(//[^/]+/)\\w+", "$1" + database));
        try (Connection connection = DriverManager.getConnection(
                url, variables.get("QUARKUS_DATASOURCE_USERNAME"), variables.get("QUARKUS_DATASOURCE_PASSWORD"))) {
            RowDump.load(recording, connection);
            try (Statement statement = connection.createStatement()) {
                statement.execute(REFUSE_HURRIED_MIGRATIONS);
            }
        }
    }

    private static void onSharedDatabase(String sql) throws SQLException {
        try (Connection connection = Stack.shared().database();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    Recording recording() {
        return recording;
    }

    Api admin() {
        return survey.api();
    }

    Api teacher() {
        return teacher.at(survey.url());
    }

    Api browser() {
        return new Api(survey.url(), null).with("Sec-Fetch-Site", "same-origin");
    }

    Topics topics() {
        return topics;
    }

    @Override
    public void close() throws Exception {
        while (!running.isEmpty()) {
            running.pop().close();
        }
    }

    @Override
    public String toString() {
        return "from " + recording;
    }
}
