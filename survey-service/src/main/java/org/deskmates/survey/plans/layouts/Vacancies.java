package org.deskmates.survey.plans.layouts;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deskmates.events.LayoutPublished;
import org.deskmates.json.Json;
import org.deskmates.kafka.Workers;
import org.deskmates.model.Layout;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.plans.lessons.StaleLessons;
import org.deskmates.survey.platform.db.Database;
import org.jspecify.annotations.Nullable;

/** Publishes a leaver's seat empty, and theirs again if they come back while the same layout is current. */
@Singleton
public class Vacancies {
    private static final Duration WHEN_IDLE = Duration.ofSeconds(1);

    private final Database database;
    private final VacancyRepository changes;
    private final PlanRepository plans;
    private final LayoutRepository layouts;
    private final CurrentLayouts currentLayouts;
    private final StaleLessons lessons;

    Vacancies(
            Database database,
            VacancyRepository changes,
            PlanRepository plans,
            LayoutRepository layouts,
            CurrentLayouts currentLayouts,
            StaleLessons lessons) {
        this.database = database;
        this.changes = changes;
        this.plans = plans;
        this.layouts = layouts;
        this.currentLayouts = currentLayouts;
        this.lessons = lessons;
    }

    public void vacate(List<Enrolment> leavers) {
        changes.note(leavers, true);
        lessons.markClassesOf(leavers);
    }

    public void refill(List<Enrolment> returners) {
        changes.note(returners, false);
        lessons.markClassesOf(returners);
    }

    /** For an erasure, which sees to the layouts itself. What is not given stands for all. */
    public void forget(String school, @Nullable String classId, @Nullable String pupil) {
        changes.forget(school, classId, pupil);
    }

    private boolean publishOneClass() {
        List<VacancyRepository.SeatChange> due = changes.takeOneClass();
        if (due.isEmpty()) {
            return false;
        }
        Map<String, Boolean> vacant = due.stream()
                .collect(Collectors.toMap(change -> change.who().pupil(), VacancyRepository.SeatChange::vacant));
        Enrolment first = due.get(0).who();
        for (LayoutRepository.Current current : layouts.lock(first.school(), first.classId())) {
            currentLayouts.read(current).ifPresent(layout -> publish(layout, seats(layout, vacant)));
        }
        return true;
    }

    private List<Layout.Place> seats(LayoutPublished layout, Map<String, Boolean> vacant) {
        Stream<Layout.Place> returning = plans.find(layout.planId()).map(Plan::seating).stream()
                .flatMap(seating -> seating.layout().seats().stream())
                .filter(place -> vacant.containsKey(place.pupil()));
        return Stream.concat(layout.seats().stream(), returning)
                .filter(place -> !vacant.getOrDefault(place.pupil(), false))
                .distinct()
                .sorted(Comparator.comparing(Layout.Place::seat))
                .toList();
    }

    private void publish(LayoutPublished layout, List<Layout.Place> seats) {
        if (Set.copyOf(seats).equals(Set.copyOf(layout.seats()))) {
            return;
        }
        long revision = layouts.nextRevision(layout.key(), true);
        LayoutPublished next = layout.revised(revision, seats);
        LayoutRepository.Current current =
                new LayoutRepository.Current(layout.key().toString(), revision, layout.planId(), Json.bytes(next));
        layouts.replace(current);
        currentLayouts.publish(current);
    }

    private void step() throws InterruptedException {
        if (!database.inTransaction(this::publishOneClass)) {
            Thread.sleep(WHEN_IDLE.toMillis());
        }
    }

    void start(@Observes StartupEvent event, Workers workers) {
        workers.start("vacancies", this::step);
    }
}
