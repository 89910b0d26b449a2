package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.deskmates.survey.plans.erasure.PlannedPupils;
import org.deskmates.survey.plans.erasure.PlannedPupils.Mention;
import org.deskmates.survey.school.SchoolRecords;

/** Finds pupils in a school's classes, plans and current layouts. */
@Singleton
public class PupilSearch {
    private static final int MOST_MATCHES = 50;

    private final SchoolRecords records;
    private final PlannedPupils planned;

    PupilSearch(SchoolRecords records, PlannedPupils planned) {
        this.records = records;
        this.planned = planned;
    }

    /** By id or part of a name. */
    public List<Reach> find(String school, String text) {
        List<String> ids = Stream.concat(
                        Stream.of(text),
                        Stream.concat(
                                        records.named(school, null, null, text).stream(),
                                        planned.named(school, null, null, text).stream())
                                .sorted(Comparator.comparing(
                                                (Mention one) -> Objects.requireNonNullElse(one.name(), ""))
                                        .thenComparing(Mention::pupil))
                                .map(Mention::pupil)
                                .distinct()
                                .limit(MOST_MATCHES))
                .distinct()
                .toList();
        return reaches(school, ids).stream()
                .filter(reach -> !reach.classes().isEmpty())
                .toList();
    }

    public Reach reach(String school, String pupil) {
        return reaches(school, List.of(pupil)).get(0);
    }

    private List<Reach> reaches(String school, List<String> ids) {
        List<Mention> mentions = new ArrayList<>(records.named(school, null, ids, ""));
        mentions.addAll(planned.mentions(school, ids));
        Map<String, String> classNames = records.classNames(school);
        return ids.stream()
                .map(id -> new Reach(school, id, classesOf(id, mentions, classNames)))
                .toList();
    }

    private static List<Reach.InClass> classesOf(String pupil, List<Mention> mentions, Map<String, String> classNames) {
        Map<String, Set<String>> namesByClass = new TreeMap<>();
        for (Mention mention : mentions) {
            if (mention.pupil().equals(pupil)) {
                Set<String> names = namesByClass.computeIfAbsent(mention.classId(), id -> new TreeSet<>());
                if (mention.name() != null) {
                    names.add(mention.name());
                }
            }
        }
        return namesByClass.entrySet().stream()
                .map(one -> new Reach.InClass(
                        one.getKey(), classNames.getOrDefault(one.getKey(), one.getKey()), List.copyOf(one.getValue())))
                .toList();
    }
}
