package org.deskmates.model;

/** A class in a room: what has one current layout. */
public record LayoutKey(String school, String classId, String room) {
    /** The key of a Kafka record, {@code school/class/room}, with {@code %} and {@code /} in an id percent-encoded. */
    @Override
    public String toString() {
        return escape(school) + "/" + escape(classId) + "/" + escape(room);
    }

    private static String escape(String id) {
        return id.replace("%", "%25").replace("/", "%2F");
    }
}
