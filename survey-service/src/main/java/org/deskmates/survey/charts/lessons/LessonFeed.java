package org.deskmates.survey.charts.lessons;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.deskmates.events.LessonsPublished;
import org.deskmates.kafka.Workers;
import org.deskmates.survey.plans.Plans;
import org.deskmates.survey.plans.lessons.Holdings;
import org.deskmates.survey.plans.lessons.LessonRecords;
import org.deskmates.survey.plans.lessons.StaleLessons;
import org.deskmates.survey.platform.Today;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.StoredClass;

/** Makes the records of {@code seating.lessons}: one for each chart that has a lesson, or a publication that is not over. */
@Singleton
class LessonFeed {
    private final Database database;
    private final Classes classes;
    private final StaleLessons stale;
    private final LessonRepository lessons;
    private final Holdings holdings;
    private final LessonRecords records;
    private final Plans plans;

    LessonFeed(
            Database database,
            Classes classes,
            StaleLessons stale,
            LessonRepository lessons,
            Holdings holdings,
            LessonRecords records,
            Plans plans) {
        this.database = database;
        this.classes = classes;
        this.stale = stale;
        this.lessons = lessons;
        this.holdings = holdings;
        this.records = records;
        this.plans = plans;
    }

    // A term start publishes a class's charts one by one. After a crowd, a longer rest lets them share one turn.
    private static final long REST_MILLIS_A_CLASS = 300;
    private static final long LONGEST_REST_MILLIS = 3000;
    private static final int CLASSES_AT_ONCE = 200;

    /** With so many classes due, more may be waiting, and their changes have gathered already. */
    private static final int BACKLOG = 25;

    private void step() throws InterruptedException {
        List<StaleLessons.Due> due = stale.due(CLASSES_AT_ONCE);
        plans.inOneTrip(() -> due.forEach(one -> database.insistently(() -> refresh(one))));
        int crowd = due.isEmpty() || due.size() >= BACKLOG ? 1 : due.size();
        Thread.sleep(Math.min(LONGEST_REST_MILLIS, REST_MILLIS_A_CLASS * crowd));
    }

    /** The class's lock keeps an erasure from passing between reading its pupils and writing their seats. */
    private void refresh(StaleLessons.Due due) {
        ClassPath path = new ClassPath(due.school(), due.classId());
        Optional<StoredClass> stored = classes.lockIfThere(path);
        if (!stale.take(due)) {
            return;
        }
        List<LessonsPublished> wanted = stored.filter(found -> !classes.isArchived(path))
                .map(this::records)
                .orElse(List.of());
        records.replace(path.school(), path.id(), wanted);
        wanted.stream()
                .flatMap(chart -> chart.publications().stream())
                .map(LessonsPublished.Seats::validUntil)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .ifPresent(last -> stale.markOn(path.school(), path.id(), last.plusDays(1)));
    }

    private List<LessonsPublished> records(StoredClass stored) {
        Map<String, List<LessonsPublished.Seats>> seats = holdings.from(stored.school(), stored.id(), Today.date());
        Map<String, List<LessonsPublished.Lesson>> byChart = new TreeMap<>();
        seats.keySet().forEach(chart -> byChart.put(chart, new ArrayList<>()));
        for (ChartedLesson lesson : lessons.list(
                stored.school(),
                new LessonRepository.Filter(stored.id(), null, null, null, null, null),
                null,
                0,
                Integer.MAX_VALUE)) {
            if (lesson.chart() != null && lesson.room() != null) {
                byChart.computeIfAbsent(lesson.chart(), chart -> new ArrayList<>())
                        .add(new LessonsPublished.Lesson(
                                lesson.subject(), lesson.teachers(), lesson.room(), lesson.day(), lesson.period()));
            }
        }
        Set<String> present = stored.names().keySet();
        return byChart.entrySet().stream()
                .map(chart -> new LessonsPublished(
                                stored.school(),
                                stored.id(),
                                chart.getKey(),
                                0,
                                chart.getValue(),
                                seats.getOrDefault(chart.getKey(), List.of()))
                        .among(present::contains))
                .toList();
    }

    void start(@Observes StartupEvent event, Workers workers) {
        workers.start("lesson-feed", this::step);
    }
}
