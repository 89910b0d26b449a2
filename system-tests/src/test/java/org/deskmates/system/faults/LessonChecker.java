package org.deskmates.system.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.deskmates.system.faults.History.Charted;
import org.deskmates.system.faults.History.Lessons;

/** Judges {@code seating.lessons} against the guarantees in docs/reliability.md. */
final class LessonChecker {
    private final List<String> violations = new ArrayList<>();

    private LessonChecker() {}

    static List<String> violations(Lessons lessons) {
        LessonChecker checker = new LessonChecker();
        Map<String, List<Charted>> byKey = lessons.records().stream().collect(Collectors.groupingBy(Charted::key));
        lessons.told().keySet().stream()
                .filter(key -> !byKey.containsKey(key))
                .forEach(key -> checker.violations.add("lessons never published: " + key));
        byKey.forEach((key, records) -> {
            Charted last = records.get(records.size() - 1);
            Set<String> told = lessons.told().getOrDefault(key, Set.of());
            if (!last.rows().equals(told)) {
                checker.violations.add("lessons differ from REST: " + key + " has " + last.rows() + ", not " + told);
            }
            checker.checkRevisions(records, last);
            checker.checkErasedPupil(records, last);
            if (lessons.deleted().contains(key)) {
                checker.checkDeleted(records, last);
            }
        });
        if (lessons.deleted().stream().noneMatch(byKey::containsKey)
                || lessons.records().stream().noneMatch(Charted::showsErasedPupil)) {
            checker.violations.add("lessons met no erasure: no record was there to take back");
        }
        return checker.violations;
    }

    private void checkRevisions(List<Charted> records, Charted last) {
        Map<Long, Charted> first = new TreeMap<>();
        long highest = 0;
        for (Charted record : records) {
            if (record.revision() == 0) {
                continue;
            }
            Charted earlier = first.putIfAbsent(record.revision(), record);
            if (earlier != null && !earlier.equals(record)) {
                violations.add("differing duplicates: lessons " + record.key() + " revision " + record.revision());
            }
            highest = Math.max(highest, record.revision());
        }
        if (last.revision() != 0 && last.revision() != highest) {
            violations.add("stale last record: lessons " + last.key() + " has " + last.revision() + ", not " + highest);
        }
    }

    /** A late copy of an old revision may pass by, since consumers ignore it. A newer revision or the last may not. */
    private void checkErasedPupil(List<Charted> records, Charted last) {
        Map<Long, Boolean> shown = new TreeMap<>();
        records.stream()
                .filter(record -> record.revision() > 0)
                .forEach(record -> shown.put(record.revision(), record.showsErasedPupil()));
        boolean isBack = shown.values().stream()
                .dropWhile(shows -> !shows)
                .dropWhile(shows -> shows)
                .anyMatch(shows -> shows);
        if (isBack || last.showsErasedPupil()) {
            violations.add("erased data is back: lessons " + last.key());
        }
    }

    private void checkDeleted(List<Charted> records, Charted last) {
        long highest = records.stream()
                .takeWhile(record -> record.revision() > 0)
                .mapToLong(Charted::revision)
                .max()
                .orElse(0);
        if (last.revision() != 0 || records.stream().anyMatch(record -> record.revision() > highest)) {
            violations.add("deleted chart is back: " + last.key());
        }
    }
}
