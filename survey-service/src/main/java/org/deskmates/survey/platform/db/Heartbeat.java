package org.deskmates.survey.platform.db;

import io.agroal.api.AgroalPoolInterceptor;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.deskmates.kafka.Workers;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.jdbc.PgConnection;

/**
 * Cuts the pool's connections when the database has gone silent, so that requests get a 503 instead of hanging. A time
 * limit on statements could not tell a silent database from a long import.
 */
@Singleton
class Heartbeat implements AgroalPoolInterceptor {
    private static final Logger LOG = Logger.getLogger(Heartbeat.class);
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    private static final int PATIENCE_SECONDS = 4;

    private final Set<Connection> pooled = ConcurrentHashMap.newKeySet();
    private final Properties login = new Properties();
    private final String url;
    private @Nullable Connection own;
    private boolean hasConnected;

    Heartbeat(
            @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url,
            @ConfigProperty(name = "quarkus.datasource.username") Optional<String> user,
            @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password) {
        this.url = url;
        user.ifPresent(value -> login.setProperty("user", value));
        password.ifPresent(value -> login.setProperty("password", value));
        login.setProperty("loginTimeout", String.valueOf(PATIENCE_SECONDS));
        login.setProperty("socketTimeout", String.valueOf(PATIENCE_SECONDS));
    }

    /** The pool shows an interceptor a wrapper, which it closes straight afterwards. */
    @Override
    public void onConnectionCreate(Connection wrapper) {
        try {
            pooled.add(wrapper.unwrap(PgConnection.class));
        } catch (SQLException e) {
            throw new StorageException(e);
        }
    }

    /** The pool's own notice would not do: a broken connection can no longer be unwrapped. */
    private void forgetClosed() throws SQLException {
        for (Connection connection : Set.copyOf(pooled)) {
            if (connection.isClosed()) {
                pooled.remove(connection);
            }
        }
    }

    /** Acts only where a connection that worked falls silent and a new one cannot be made either. */
    private void beat() throws InterruptedException, SQLException {
        Thread.sleep(INTERVAL.toMillis());
        forgetClosed();
        Connection earlier = own;
        if (earlier != null && earlier.isValid(PATIENCE_SECONDS)) {
            return;
        }
        own = null;
        if (earlier != null) {
            earlier.abort(Runnable::run);
        }
        try {
            own = new Driver().connect(url, login);
            hasConnected = true;
        } catch (SQLException e) {
            if (hasConnected && isSilence(e)) {
                cutPool();
            }
        }
    }

    /** A refusal, such as for too many connections, comes from a database that is there. */
    private static boolean isSilence(SQLException e) {
        return e.getSQLState() == null || e.getSQLState().equals("08001");
    }

    private void cutPool() throws SQLException {
        if (!pooled.isEmpty()) {
            LOG.warnf("The database does not answer; cutting %d connections", pooled.size());
        }
        for (Connection connection : Set.copyOf(pooled)) {
            connection.abort(Runnable::run);
            pooled.remove(connection);
        }
    }

    void start(@Observes StartupEvent event, Workers workers) {
        workers.start("database-heartbeat", this::beat);
    }
}
