package org.deskmates.survey.school.timetable;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.survey.school.timetable.reading.TimetableFile;

/** Finds the class or room that a timetable means by a name. */
final class NameIndex {
    private static final Pattern PARTS = Pattern.compile("\\d+|\\p{L}+|[^\\s\\-_./:()]");

    record Named(String id, String name) {}

    private final Function<String, String> spelling;
    private final Map<String, Named> byId = new HashMap<>();
    private final Map<String, List<Named>> byName;
    private final Map<String, Set<Named>> alike = new HashMap<>();

    private NameIndex(List<Named> all, Function<String, String> spelling) {
        this.spelling = spelling;
        byName = all.stream().collect(Collectors.groupingBy(Named::name));
        for (Named one : all) {
            byId.put(one.id(), one);
            Stream.of(one.id(), one.name())
                    .forEach(name -> alike.computeIfAbsent(key(name), unused -> new LinkedHashSet<>())
                            .add(one));
        }
    }

    /** 09a is 9A and 9-a. */
    static NameIndex ofClasses(List<Named> classes) {
        return new NameIndex(
                classes,
                name -> PARTS.matcher(name)
                        .results()
                        .map(part -> part.group().replaceFirst("^0+(?=\\d)", ""))
                        .collect(Collectors.joining(" ")));
    }

    /** Only case is ignored: a building may well have the rooms 012, 12 and 1.2. */
    static NameIndex ofRooms(List<Named> rooms) {
        return new NameIndex(rooms, name -> name);
    }

    /** The same for all spellings of a name. */
    String key(String name) {
        return spelling.apply(Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
    }

    /** More than one means that the name is ambiguous. */
    List<Named> find(String name) {
        Named withId = byId.get(name);
        List<Named> withName = byName.getOrDefault(name, List.of());
        if (withId != null) {
            // An id tells namesakes apart, but one that is left over from an earlier name must not beat today's.
            return withName.contains(withId)
                    ? List.of(withId)
                    : Stream.concat(Stream.of(withId), withName.stream()).toList();
        }
        return withName.isEmpty() ? List.copyOf(alike.getOrDefault(key(name), Set.of())) : withName;
    }

    /** "101, 102" and "Lab 1, Lab 2" are lists. "Lab, ground floor" is one name, as is any that the school has. */
    List<String> namesIn(String cell) {
        List<String> names = TimetableFile.names(cell);
        if (names.size() < 2) {
            return names;
        }
        boolean listed = !(cell.contains(",") || cell.contains("\n"))
                || names.stream().noneMatch(name -> name.contains(" "))
                || names.stream()
                                .map(name -> name.replaceFirst("\\S+$", ""))
                                .distinct()
                                .count()
                        == 1
                || names.stream()
                        .allMatch(name -> name.matches("\\d.*") || !find(name).isEmpty());
        String whole = cell.replace('\n', ' ');
        return listed && find(whole).isEmpty() ? names : List.of(whole);
    }
}
