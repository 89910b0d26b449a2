package org.deskmates.survey.school.joining;

import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.survey.school.classes.StoredPupil;

/** Suggests which pupil of the roster one made by hand is. A person confirms it, since a name proves nothing. */
final class Namesakes {
    private Namesakes() {}

    /** By id, else by the words of the name, else by some of those words; only where that fits one pupil both ways. */
    static Map<String, String> match(List<StoredPupil> byHand, List<StoredPupil> roster) {
        Map<String, Set<String>> words = new HashMap<>();
        Function<StoredPupil, Set<String>> of = pupil -> words.computeIfAbsent(pupil.name(), Namesakes::words);
        List<BiPredicate<StoredPupil, StoredPupil>> tests = List.of(
                (one, twin) -> one.id().equals(twin.id()) && !Collections.disjoint(of.apply(one), of.apply(twin)),
                (one, twin) -> !of.apply(one).isEmpty() && of.apply(one).equals(of.apply(twin)),
                (one, twin) -> !of.apply(one).isEmpty()
                        && of.apply(one).stream().allMatch(word -> fits(word, of.apply(twin))));
        Map<String, String> twins = new LinkedHashMap<>();
        for (BiPredicate<StoredPupil, StoredPupil> test : tests) {
            List<StoredPupil> open =
                    byHand.stream().filter(one -> !twins.containsKey(one.id())).toList();
            List<StoredPupil> free = roster.stream()
                    .filter(twin -> !twins.containsValue(twin.id()))
                    .toList();
            for (StoredPupil one : open) {
                List<StoredPupil> fitting =
                        free.stream().filter(twin -> test.test(one, twin)).toList();
                if (fitting.size() == 1
                        && open.stream()
                                        .filter(other -> test.test(other, fitting.get(0)))
                                        .count()
                                == 1) {
                    twins.put(one.id(), fitting.get(0).id());
                }
            }
        }
        return twins;
    }

    /** A single letter is an initial. */
    private static boolean fits(String word, Set<String> name) {
        return name.contains(word) || (word.length() == 1 && name.stream().anyMatch(full -> full.startsWith(word)));
    }

    private static Set<String> words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        return Stream.of(plain.split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }
}
