package org.deskmates.example;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The current value of each key of a compacted topic, however often and late a record arrives. */
final class CurrentRecords<T extends CurrentRecords.Revised> {
    interface Revised {
        long revision();
    }

    private final Map<String, T> values = new TreeMap<>();

    /** Outlives a tombstone, so that a late copy of an erased value does not bring it back. */
    private final Map<String, Long> highestRevision = new HashMap<>();

    /** Takes in a value, and tells whether that changed anything. */
    boolean put(String key, T value) {
        long highest = highestRevision.getOrDefault(key, 0L);
        if (value.revision() < highest || (value.revision() == highest && !values.containsKey(key))) {
            return false;
        }
        highestRevision.put(key, value.revision());
        return !value.equals(values.put(key, value));
    }

    /** Takes in a tombstone, and tells whether that changed anything. */
    boolean remove(String key) {
        return values.remove(key) != null;
    }

    Map<String, T> byKey() {
        return Collections.unmodifiableMap(values);
    }
}
