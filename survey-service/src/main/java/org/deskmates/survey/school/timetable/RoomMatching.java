package org.deskmates.survey.school.timetable;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.deskmates.model.Room;
import org.deskmates.survey.platform.pages.Naming;
import org.deskmates.survey.school.rooms.SavedRoom;
import org.jspecify.annotations.Nullable;

/** Gives each room of a timetable an id: that of the school's room, or a free one under which it can be added. */
final class RoomMatching {
    private final NameIndex index;
    private final Set<String> taken = new HashSet<>(Set.of(Room.DEFAULT_ID));
    private final Map<String, NameIndex.Named> lacking = new LinkedHashMap<>();
    private final Map<String, List<String>> ambiguous = new TreeMap<>();

    RoomMatching(List<SavedRoom> rooms) {
        rooms.forEach(room -> taken.add(room.id()));
        index = NameIndex.ofRooms(rooms.stream()
                .filter(room -> !room.id().equals(Room.DEFAULT_ID))
                .map(room -> new NameIndex.Named(room.id(), room.name()))
                .toList());
    }

    List<String> namesIn(String cell) {
        return index.namesIn(cell);
    }

    /** Null for a name that several rooms have. */
    @Nullable
    String idOf(String name) {
        List<NameIndex.Named> found = index.find(name);
        if (found.size() > 1) {
            ambiguous.put(name, found.stream().map(NameIndex.Named::id).toList());
            return null;
        }
        return found.isEmpty()
                ? lacking.computeIfAbsent(index.key(name), key -> newRoom(name)).id()
                : found.get(0).id();
    }

    private NameIndex.Named newRoom(String name) {
        String id = Naming.isId(name) && !taken.contains(name) ? name : Naming.freeId(name, "room", taken::contains);
        taken.add(id);
        return new NameIndex.Named(id, name);
    }

    /** Those that the school lacks and these lessons need. */
    List<NameIndex.Named> toAdd(List<LessonRow> lessons) {
        Set<String> used =
                lessons.stream().map(LessonRow::room).filter(Objects::nonNull).collect(Collectors.toSet());
        return lacking.values().stream()
                .filter(room -> used.contains(room.id()))
                .sorted(Comparator.comparing(NameIndex.Named::name))
                .toList();
    }

    /** The ids that each such name fits. */
    Map<String, List<String>> ambiguous() {
        return ambiguous;
    }
}
