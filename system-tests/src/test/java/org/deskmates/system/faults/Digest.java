package org.deskmates.system.faults;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Stands in for a value that only has to be compared. */
final class Digest {
    private Digest() {}

    static String of(Object value) {
        return UUID.nameUUIDFromBytes(value.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
