package org.deskmates.survey.school.rooms;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deskmates.model.FloorPlan;
import org.deskmates.model.Room;
import org.deskmates.model.Seat;
import org.deskmates.survey.platform.pages.Language;
import org.jspecify.annotations.Nullable;

/**
 * A chosen room, as it is for a class of a certain size.
 *
 * @param name missing for a preset
 * @param grows the shape in which it grows with the class; missing for a room that someone drew
 * @param pieces the door, the windows and whatever else stands around the seats
 */
public record Furniture(
        RoomChoice choice,
        @Nullable String name,
        Room room,
        @Nullable Preset grows,
        List<Piece> pieces) {
    public static Furniture of(Preset preset, int pupils) {
        Room room = preset.room(pupils);
        return new Furniture(new RoomChoice(null, preset), null, room, preset, Pieces.usual(room));
    }

    static Furniture of(SavedRoom saved, int pupils) {
        SavedRoom found = saved.forClassOf(pupils);
        return new Furniture(
                new RoomChoice(found.id(), null),
                found.name(),
                found.room(),
                found.drawn() ? null : Preset.PAIRS,
                found.furniture());
    }

    /** The same for a room before and after it grew or was redrawn. The presets share an id, and differ in shape. */
    public static String identity(Room room) {
        return room.id().equals(Room.DEFAULT_ID)
                ? "preset " + Preset.of(room).map(Preset::toString).orElse("")
                : "room " + room.id();
    }

    /** Whether seats in that room are seats in this one. Growing and shrinking with the class does not count. */
    public boolean isStill(Room earlier) {
        return grows == null
                ? earlier.equals(room)
                : earlier.id().equals(room.id()) && Preset.of(earlier).equals(Optional.of(grows));
    }

    /** The room in which to seat a class that is to stay where it sat in the earlier one. */
    public Room keeping(Room earlier, int pupils) {
        return grows != null && isStill(earlier) ? grows.grown(earlier, pupils) : room;
    }

    /** The pieces around seats that were planned earlier. Of another saved room than this, none are known. */
    public List<Piece> piecesIn(Room seated) {
        boolean same = seated.id().equals(room.id());
        if (seated.id().equals(Room.DEFAULT_ID) || (same && grows != null)) {
            return Pieces.usual(seated);
        }
        return same ? Pieces.refitted(pieces, room, seated) : List.of();
    }

    /** Where seats are, in words: the room's name, or the arrangement of a preset. */
    public String describe(Room seated, Language language) {
        if (seated.id().equals(Room.DEFAULT_ID)) {
            return language.text("rooms_preset_" + Preset.of(seated).orElse(Preset.PAIRS));
        }
        String known = name != null && seated.id().equals(room.id()) ? name : seated.id();
        // "229" alone would not read as a room, and "Room Lab 2" reads badly.
        return known.matches("\\P{L}*\\p{L}{0,2}\\P{L}*") ? language.text("rooms_named", known) : known;
    }

    /** What a rule can refer to in this room. Never {@link Landmark#OTHER}. */
    public Set<Landmark> landmarks() {
        return pieces.stream()
                .map(Piece::kind)
                .filter(kind -> kind != Landmark.OTHER)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Landmark.class)));
    }

    /**
     * The nearest quarter of the seats, and any that are just as near, in reading order. A share suits a room of any
     * size, which a distance would not. Empty only where the room lacks the landmark.
     */
    public List<Seat> seatsNear(Landmark landmark, Room seated) {
        return share(landmark, seated, 1, 4);
    }

    /** The farthest half of the seats, and any that are just as far. Empty only where the room lacks the landmark. */
    public List<Seat> seatsAwayFrom(Landmark landmark, Room seated) {
        List<Seat> far = share(landmark, seated, -1, 2);
        Set<Seat> near = Set.copyOf(seatsNear(landmark, seated));
        List<Seat> notNear = far.stream().filter(seat -> !near.contains(seat)).toList();
        return notNear.isEmpty() ? far : notNear;
    }

    private List<Seat> share(Landmark landmark, Room seated, int sign, int parts) {
        List<Piece> marks = piecesIn(seated).stream()
                .filter(piece -> piece.kind() == landmark)
                .toList();
        List<Seat> seats = new FloorPlan(seated).seats();
        if (marks.isEmpty() || seats.isEmpty()) {
            return List.of();
        }
        int[] ranks = seats.stream()
                .mapToInt(seat -> sign
                        * marks.stream()
                                .mapToInt(mark -> mark.squaredDistanceTo(seat))
                                .min()
                                .orElseThrow())
                .toArray();
        int limit = IntStream.of(ranks).sorted().toArray()[(ranks.length - 1) / parts];
        return IntStream.range(0, ranks.length)
                .filter(i -> ranks[i] <= limit)
                .mapToObj(seats::get)
                .toList();
    }
}
