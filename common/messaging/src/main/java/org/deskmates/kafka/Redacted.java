package org.deskmates.kafka;

import java.net.SocketException;
import java.sql.SQLException;
import org.apache.kafka.common.errors.ApiException;
import org.jspecify.annotations.Nullable;

/** An exception fit for a log: its classes and stack traces, without the messages that might quote pupils' data. */
public final class Redacted extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int MOST_CAUSES = 8;

    private Redacted(String message, @Nullable Redacted cause) {
        super(message, cause);
    }

    public static Redacted of(Throwable original) {
        return of(original, MOST_CAUSES);
    }

    private static Redacted of(Throwable original, int causes) {
        Throwable cause = original.getCause();
        Redacted copy = new Redacted(describe(original), cause == null || causes == 0 ? null : of(cause, causes - 1));
        copy.setStackTrace(original.getStackTrace());
        return copy;
    }

    private static String describe(Throwable original) {
        String type = original.getClass().getName();
        if (original instanceof SQLException sql) {
            return type + ": SQL state " + sql.getSQLState();
        }
        boolean aboutConnections = original instanceof ApiException || original instanceof SocketException;
        return aboutConnections ? type + ": " + original.getMessage() : type;
    }
}
