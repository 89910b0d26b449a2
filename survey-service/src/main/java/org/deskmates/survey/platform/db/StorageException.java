package org.deskmates.survey.platform.db;

import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;

/** A statement failed, and its transaction is undone. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String state;

    StorageException(SQLException cause) {
        super(cause.getSQLState(), cause);
        state = Objects.requireNonNullElse(cause.getSQLState(), "");
    }

    /** Whether trying again may work: no connection, a deadlock, a lack of resources or a server that is stopping. */
    public boolean isPassing() {
        return state.isEmpty() || Stream.of("08", "25", "40", "53", "55", "57").anyMatch(state::startsWith);
    }

    boolean isDeadlock() {
        return state.equals("40P01");
    }

    /** Whether a value was one that the database cannot hold, such as text with a NUL character. */
    public boolean isBadValue() {
        return state.startsWith("22");
    }

    /** Whether another transaction has added or removed a row that this one counted on. */
    public boolean isConflict() {
        return state.equals("23503") || state.equals("23505");
    }
}
