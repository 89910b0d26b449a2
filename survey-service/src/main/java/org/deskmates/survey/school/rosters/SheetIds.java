package org.deskmates.survey.school.rosters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.deskmates.survey.files.tables.FullWidth;
import org.deskmates.survey.platform.pages.Naming;
import org.jspecify.annotations.Nullable;

/** Gives the schools and classes that a sheet only names the ids that they have, or else ones like their names. */
final class SheetIds {
    record Named(String id, String name, boolean fromRoster) {}

    /** What is stored already. */
    interface Known {
        /** The caller's own. */
        List<Named> schools();

        List<Named> classes(String school);
    }

    private final Known known;
    private final Map<String, List<Named>> classes = new HashMap<>();
    private @Nullable List<Named> schools;

    SheetIds(Known known) {
        this.known = known;
    }

    /** One for a school that is new, several where the name fits several. Without id and name, all of the caller's. */
    List<Named> school(String id, String name) {
        if (schools == null) {
            schools = new ArrayList<>(known.schools());
        }
        return id.isEmpty() && name.isEmpty() ? schools : find(schools, id, name, "school");
    }

    /** A class that a teacher made is never taken by its name: its page offers to join the two. */
    List<Named> schoolClass(String school, String id, String name) {
        return find(classes.computeIfAbsent(school, key -> new ArrayList<>(known.classes(key))), id, name, "class");
    }

    private static List<Named> find(List<Named> stored, String id, String name, String kind) {
        String sought = plain(id.isEmpty() ? name : id);
        List<Predicate<Named>> ways = id.isEmpty()
                ? List.of(
                        one -> one.fromRoster() && one.name().equals(name),
                        one -> one.fromRoster() && FullWidth.narrowed(one.id()).equals(name),
                        one -> one.fromRoster() && plain(one.name()).equals(sought),
                        one -> one.fromRoster()
                                && one.id().equals(idFrom(name))
                                && !one.id().equals(idFrom(one.name())))
                : List.of(
                        one -> one.id().equals(id),
                        one -> FullWidth.narrowed(one.id()).equals(id),
                        one -> one.fromRoster()
                                && id.matches("\\d+")
                                && plain(one.id()).equals(sought));
        for (Predicate<Named> way : ways) {
            List<Named> found = stored.stream().filter(way).toList();
            if (!found.isEmpty()) {
                return id.isEmpty() || name.isEmpty() || found.size() > 1
                        ? found
                        : List.of(new Named(found.get(0).id(), name, true));
            }
        }
        Set<String> taken = stored.stream().map(Named::id).collect(Collectors.toSet());
        Named added = new Named(
                id.isEmpty() ? Naming.freeId(name, kind, taken::contains) : id, name.isEmpty() ? id : name, true);
        stored.add(added);
        return List.of(added);
    }

    /** A class that has been renamed still has the id that its first name gave it. */
    private static String idFrom(String name) {
        return Naming.freeId(name, "", taken -> false);
    }

    /** "09a" is "9 A", but "1-12" is not "11-2". */
    static String plain(String name) {
        return FullWidth.narrowed(name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?<!\\d)0+(?=\\d)", "")
                .replaceAll("(?<!\\d) +| +(?!\\d)", "");
    }
}
