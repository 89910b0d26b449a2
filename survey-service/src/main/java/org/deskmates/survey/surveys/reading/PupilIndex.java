package org.deskmates.survey.surveys.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deskmates.survey.files.tables.Name;
import org.jspecify.annotations.Nullable;

/** The pupils known so far, to be looked up by any spelling of their names. */
final class PupilIndex {
    private final Map<ListedPupil, Name> names = new LinkedHashMap<>();
    private final Map<String, ListedPupil> byId = new HashMap<>();
    private final Map<String, List<ListedPupil>> byKey = new HashMap<>();

    void add(ListedPupil pupil) {
        Name name = Name.of(pupil.name());
        names.put(pupil, name);
        byId.put(pupil.id(), pupil);
        keys(name).stream()
                .flatMap(List::stream)
                .distinct()
                .forEach(key ->
                        byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(pupil));
    }

    /** From the strictest to the loosest, so that René is not taken for Rene where the class has both. */
    private static List<List<String>> keys(Name name) {
        return List.of(
                List.of("=" + name.text().toLowerCase(Locale.ROOT)),
                name.spellings().stream().map(key -> "~" + key).toList(),
                name.orderless().stream()
                        .filter(key -> !key.isEmpty())
                        .map(key -> "*" + key)
                        .toList());
    }

    List<ListedPupil> pupils() {
        return List.copyOf(names.keySet());
    }

    int size() {
        return names.size();
    }

    @Nullable
    ListedPupil withId(String id) {
        return byId.get(id);
    }

    /** The pupils with this very name, give or take accents, case and order. */
    List<ListedPupil> called(Name name) {
        return keys(name).stream()
                .map(tier -> tier.stream()
                        .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
                        .distinct()
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Those, or else the pupils for whom it is short. */
    List<ListedPupil> fitting(Name name) {
        List<ListedPupil> same = called(name);
        return same.isEmpty() ? where(name::isShortFor) : same;
    }

    List<ListedPupil> where(Predicate<Name> test) {
        return names.entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    Stream<Name> names() {
        return names.values().stream();
    }
}
