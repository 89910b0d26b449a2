package org.deskmates.launcher.stack;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;

/** Asks a service whether it can take work: it is ready, and none of its consumers has failed. */
public final class Health {
    private static final int PATIENCE_MILLIS = 10_000;

    private Health() {}

    /** Not {@code /q/health} as a whole: its startup check is DOWN whenever the broker is away. */
    public static boolean isReady(URI service) {
        return isUp(service.resolve("/q/health/ready")) && isUp(service.resolve("/q/health/live"));
    }

    private static boolean isUp(URI check) {
        try {
            var connection = (HttpURLConnection) check.toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(PATIENCE_MILLIS);
            connection.setReadTimeout(PATIENCE_MILLIS);
            try {
                return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                connection.disconnect();
            }
        } catch (IOException e) {
            return false;
        }
    }
}
