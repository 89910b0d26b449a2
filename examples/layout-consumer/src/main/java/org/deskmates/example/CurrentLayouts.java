package org.deskmates.example;

import java.util.HashMap;
import java.util.Map;

/** The current layout of each class and room, however often and late a record arrives. */
final class CurrentLayouts {
    private final Map<String, Layout> layouts = new HashMap<>();

    /** Outlives a tombstone, so that a late copy of an erased layout does not bring it back. */
    private final Map<String, Long> highestRevision = new HashMap<>();

    /** Takes in a layout, and tells whether that changed anything. */
    boolean put(String key, Layout layout) {
        long highest = highestRevision.getOrDefault(key, 0L);
        if (layout.revision() < highest || (layout.revision() == highest && !layouts.containsKey(key))) {
            return false;
        }
        highestRevision.put(key, layout.revision());
        return !layout.equals(layouts.put(key, layout));
    }

    /** Takes in a tombstone, and tells whether that changed anything. */
    boolean remove(String key) {
        return layouts.remove(key) != null;
    }
}
