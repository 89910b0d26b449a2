package org.deskmates.survey.platform.db;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Runs the repositories' SQL, within this thread's transaction if it has one. A collection is bound as
 * {@code text[]}, and an enum by its wire name.
 */
@Singleton
public class Database {
    private static final ThreadLocal<Transaction> CURRENT = new ThreadLocal<>();
    private static final int MOST_ATTEMPTS = 5;

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    public interface Work<T> {
        T on(Connection connection) throws SQLException;
    }

    private record Transaction(Connection connection, List<Runnable> afterCommit) {}

    private final DataSource source;

    Database(DataSource source) {
        this.source = source;
    }

    /** Commits if the work returns and rolls back if it throws. Within a transaction, it joins that one. */
    public <T> T inTransaction(Supplier<T> work) {
        if (CURRENT.get() != null) {
            return work.get();
        }
        List<Runnable> afterCommit = new ArrayList<>();
        T result = withConnection(connection -> {
            connection.setAutoCommit(false);
            CURRENT.set(new Transaction(connection, afterCommit));
            try {
                T value = work.get();
                connection.commit();
                return value;
            } catch (RuntimeException | Error e) {
                rollBack(connection, e);
                throw e;
            } finally {
                CURRENT.remove();
            }
        });
        afterCommit.forEach(Runnable::run);
        return result;
    }

    /** For several reads that must agree: all see the database as it was at the first. It joins a transaction. */
    public <T> T inSnapshot(Supplier<T> reads) {
        if (CURRENT.get() != null) {
            return reads.get();
        }
        return inTransaction(() -> {
            update("set transaction isolation level repeatable read, read only");
            return reads.get();
        });
    }

    private static void rollBack(Connection connection, Throwable cause) {
        try {
            connection.rollback();
        } catch (SQLException e) {
            cause.addSuppressed(e);
        }
    }

    public void atomically(Runnable work) {
        inTransaction(() -> {
            work.run();
            return true;
        });
    }

    /** For work that locks many rows and can be repeated: where it is chosen to end a deadlock, it starts again. */
    public void insistently(Runnable work) {
        for (int attempt = 1; ; attempt++) {
            try {
                atomically(work);
                return;
            } catch (StorageException e) {
                if (!e.isDeadlock() || attempt == MOST_ATTEMPTS) {
                    throw e;
                }
            }
        }
    }

    /** Runs the action once the current transaction has committed; at once where there is none. */
    public void afterCommit(Runnable action) {
        Transaction transaction = CURRENT.get();
        if (transaction == null) {
            action.run();
        } else {
            transaction.afterCommit().add(action);
        }
    }

    /** Holds a lock of this name, across replicas, until the transaction ends. */
    public void lock(String name) {
        exists("select pg_advisory_xact_lock(hashtextextended(?, 0))", name);
    }

    /** Returns the number of rows changed. */
    public int update(String sql, @Nullable Object... values) {
        return withConnection(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(statement, values);
                return statement.executeUpdate();
            }
        });
    }

    /** Runs the statement for each of the items in one trip, and returns those for which it changed a row. */
    public <T> List<T> updateEach(String sql, List<T> items, Function<T, @Nullable Object[]> values) {
        if (items.isEmpty()) {
            return items;
        }
        return withConnection(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                for (T item : items) {
                    bind(statement, values.apply(item));
                    statement.addBatch();
                }
                int[] changed = statement.executeBatch();
                return IntStream.range(0, changed.length)
                        .filter(i -> changed[i] > 0)
                        .mapToObj(items::get)
                        .toList();
            }
        });
    }

    public <T> List<T> list(String sql, RowReader<T> reader, @Nullable Object... values) {
        return withConnection(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(statement, values);
                List<T> found = new ArrayList<>();
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        found.add(reader.read(rows));
                    }
                }
                return found;
            }
        });
    }

    /** For a query with one row for each key. */
    public <K, V> Map<K, V> map(String sql, RowReader<K> key, RowReader<V> value, @Nullable Object... values) {
        return list(sql, row -> Map.entry(key.read(row), value.read(row)), values).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... values) {
        return list(sql, reader, values).stream().findFirst();
    }

    public boolean exists(String sql, @Nullable Object... values) {
        return !list(sql, row -> true, values).isEmpty();
    }

    /** The first column of a query that gives exactly one row. */
    public long number(String sql, @Nullable Object... values) {
        return first(sql, row -> row.getLong(1), values).orElseThrow();
    }

    public <T> T withConnection(Work<T> work) {
        Transaction transaction = CURRENT.get();
        try {
            if (transaction != null) {
                return work.on(transaction.connection());
            }
            try (Connection connection = source.getConnection()) {
                return work.on(connection);
            }
        } catch (SQLException e) {
            throw new StorageException(e);
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value instanceof Collection<?> items) {
                value = items.stream().map(String::valueOf).toArray(String[]::new);
            } else if (value instanceof Enum<?>) {
                value = value.toString();
            } else if (value instanceof Instant instant) {
                value = instant.atOffset(ZoneOffset.UTC);
            }
            statement.setObject(i + 1, value);
        }
    }
}
