package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.deskmates.survey.pipeline.CurrentLayouts;
import org.deskmates.survey.pipeline.LayoutRepository;
import org.deskmates.survey.privacy.PupilRecords.Mention;

/** Finds pupils in a school's classes, plans and current layouts. */
@Singleton
class PupilSearch {
    private final PupilRecords records;
    private final LayoutRepository layouts;
    private final CurrentLayouts currentLayouts;

    PupilSearch(PupilRecords records, LayoutRepository layouts, CurrentLayouts currentLayouts) {
        this.records = records;
        this.layouts = layouts;
        this.currentLayouts = currentLayouts;
    }

    /** By id or part of a name. */
    List<Reach> find(String school, String text) {
        List<String> ids = Stream.concat(Stream.of(text), records.named(school, text).stream())
                .distinct()
                .toList();
        return reaches(school, ids).stream()
                .filter(reach -> !reach.classes().isEmpty())
                .toList();
    }

    Reach reach(String school, String pupil) {
        return reaches(school, List.of(pupil)).get(0);
    }

    private List<Reach> reaches(String school, List<String> ids) {
        List<Mention> mentions = new ArrayList<>(records.mentions(school, ids));
        layouts.of(school).stream()
                .flatMap(current -> currentLayouts.read(current).stream())
                .forEach(layout -> layout.seats().stream()
                        .filter(place -> ids.contains(place.pupil()))
                        .forEach(place -> mentions.add(new Mention(place.pupil(), layout.classId(), null))));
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
