package org.deskmates.system.harness;

import java.util.concurrent.Callable;

/** Spares tests the checked exceptions of files, processes and sockets, none of which they could handle. */
public final class Unchecked {
    private Unchecked() {}

    public static <T> T get(Callable<T> action) {
        try {
            return action.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
