package org.deskmates.survey.plans.progress;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.deskmates.events.LayoutPublished;
import org.deskmates.events.PlanFailed;
import org.deskmates.events.PlanFinished;
import org.deskmates.events.Seating;
import org.deskmates.kafka.Arrival;
import org.deskmates.kafka.DeadLetter;
import org.deskmates.kafka.PlanEvents;
import org.deskmates.kafka.Topic;
import org.deskmates.kafka.Traces;
import org.deskmates.model.Problem;
import org.deskmates.survey.plans.PlanEndings;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.plans.PlanStatus;
import org.deskmates.survey.plans.layouts.LayoutRepository;
import org.deskmates.survey.plans.lessons.LessonRecords;
import org.deskmates.survey.plans.lessons.StaleLessons;
import org.deskmates.survey.plans.outbox.Outbox;
import org.deskmates.survey.platform.db.Database;
import org.jboss.logging.Logger;

/** What each topic's records mean for the plans and layouts in the database. Noting one twice changes nothing. */
@Singleton
class Progress {
    private static final Logger LOG = Logger.getLogger(Progress.class);

    private final Database database;
    private final PlanRepository plans;
    private final PlanEndings endings;
    private final LayoutRepository layouts;
    private final DeadLetterRepository deadLetters;
    private final Outbox outbox;
    private final Traces traces;
    private final LessonRecords lessons;
    private final StaleLessons stale;

    Progress(
            Database database,
            PlanRepository plans,
            PlanEndings endings,
            LayoutRepository layouts,
            DeadLetterRepository deadLetters,
            Outbox outbox,
            Traces traces,
            LessonRecords lessons,
            StaleLessons stale) {
        this.database = database;
        this.plans = plans;
        this.endings = endings;
        this.layouts = layouts;
        this.deadLetters = deadLetters;
        this.outbox = outbox;
        this.traces = traces;
        this.lessons = lessons;
        this.stale = stale;
    }

    void note(List<Arrival> arrivals) {
        Map<Topic, List<Arrival>> byTopic = arrivals.stream().collect(Collectors.groupingBy(Arrival::topic));
        Function<Topic, List<Arrival>> on = topic -> byTopic.getOrDefault(topic, List.of());
        List<String> ended = new ArrayList<>();
        published(on.apply(Topic.LAYOUTS));
        lessons.seen(on.apply(Topic.LESSONS));
        finished(on.apply(Topic.RESULTS), ended);
        on.apply(Topic.FAILURES).forEach(arrival -> failed(arrival, ended));
        on.apply(Topic.DEAD_LETTERS)
                .forEach(arrival -> DeadLetter.reason(arrival).ifPresent(reason -> deadLetters.add(arrival, reason)));
        plans.advance(subjects(on.apply(Topic.STRINGS)), PlanStatus.PLACED);
        plans.advance(subjects(on.apply(Topic.COUPLES)), PlanStatus.MATCHED);
        database.afterCommit(() -> endings.ended(ended));
    }

    /** The headers say enough, and the next phase judges the rest. */
    private static List<String> subjects(List<Arrival> arrivals) {
        return arrivals.stream().map(Arrival::subject).filter(Objects::nonNull).toList();
    }

    private void published(List<Arrival> arrivals) {
        List<Read<LayoutPublished>> published = new ArrayList<>();
        List<Read<Long>> revisions = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            if (arrival.record().value() == null) {
                revisions.add(new Read<>(arrival, LayoutRepository.TOMBSTONE));
            } else {
                LayoutPublished layout = layout(arrival);
                published.add(new Read<>(arrival, layout));
                revisions.add(new Read<>(arrival, layout.revision()));
            }
        }
        layouts.published(published);
        layouts.seen(revisions);
    }

    private static LayoutPublished layout(Arrival arrival) {
        LayoutPublished layout = arrival.read(LayoutPublished.class);
        boolean numbered = layout.revision() >= 1 && layout.revision() <= PlanEvents.HIGHEST_REVISION;
        if (!layout.key().toString().equals(arrival.key())
                || !numbered
                || layout.seats() == null
                || layout.seats().contains(null)) {
            throw arrival.notAnEvent();
        }
        return layout;
    }

    private void finished(List<Arrival> arrivals, List<String> ended) {
        List<Read<PlanFinished>> results =
                arrivals.stream().map(Progress::result).toList();
        List<Read<PlanFinished>> news = plans.finish(results, Read::event);
        layouts.finished(news);
        stale.markPublished(news.stream().map(result -> result.event().planId()).toList());
        results.forEach(result -> ended.add(result.event().planId()));
        database.afterCommit(() -> news.forEach(result -> {
            Traces.Visit visit = traces.resume(result.arrival());
            try (visit) {
                LOG.info("The plan is done");
            }
        }));
    }

    private static Read<PlanFinished> result(Arrival arrival) {
        PlanFinished result = arrival.read(PlanFinished.class);
        if (arrival.key() == null
                || result.planId() == null
                || result.seating() == null
                || !isWhole(result.seating())) {
            throw arrival.notAnEvent();
        }
        return new Read<>(arrival, result);
    }

    private static boolean isWhole(Seating seating) {
        return seating.layout() != null
                && seating.quality() != null
                && seating.phases() != null
                && seating.warnings() != null;
    }

    private void failed(Arrival arrival, List<String> ended) {
        PlanFailed failure = arrival.read(PlanFailed.class);
        Problem problem = Objects.requireNonNull(failure.problem());
        String plan = failure.planId();
        if (plan != null) {
            plans.fail(plan, problem);
            ended.add(plan);
        }
    }

    void setAside(Arrival arrival, Problem problem) {
        if (arrival.topic() == Topic.LAYOUTS) {
            layouts.seen(List.of(new Read<>(arrival, LayoutRepository.UNREADABLE)));
        }
        String plan = arrival.planId();
        if (plan != null && (arrival.topic() == Topic.RESULTS || arrival.topic() == Topic.FAILURES)) {
            plans.fail(plan, problem);
        }
        if (arrival.topic() != Topic.DEAD_LETTERS && arrival.topic() != Topic.LESSONS) {
            outbox.add(DeadLetter.of(arrival, DeadLetter.failure(arrival, problem)));
        }
    }
}
