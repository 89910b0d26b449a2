package org.deskmates.launcher.stack;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;

/** Asks a service whether it can take work: it is ready, and none of its consumers has failed. */
public final class Health {
    private static final int PATIENCE_MILLIS = 10_000;

    private Health() {}

    public static boolean isReady(URI service) {
        try {
            var connection =
                    (HttpURLConnection) service.resolve("/q/health").toURL().openConnection(Proxy.NO_PROXY);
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
