package org.deskmates.survey.pipeline;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
import org.deskmates.survey.db.Database;
import org.deskmates.survey.plans.PlanEndings;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.plans.PlanStatus;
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

    Progress(
            Database database,
            PlanRepository plans,
            PlanEndings endings,
            LayoutRepository layouts,
            DeadLetterRepository deadLetters,
            Outbox outbox,
            Traces traces) {
        this.database = database;
        this.plans = plans;
        this.endings = endings;
        this.layouts = layouts;
        this.deadLetters = deadLetters;
        this.outbox = outbox;
        this.traces = traces;
    }

    void note(List<Arrival> arrivals) {
        List<String> matched = new ArrayList<>();
        List<String> placed = new ArrayList<>();
        List<String> ended = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            switch (arrival.topic()) {
                case COUPLES -> addSubject(arrival, matched);
                case STRINGS -> addSubject(arrival, placed);
                case LAYOUTS -> published(arrival);
                case RESULTS -> ended.add(finished(arrival));
                case FAILURES -> failed(arrival, ended);
                case DEAD_LETTERS -> DeadLetter.reason(arrival).ifPresent(reason -> deadLetters.add(arrival, reason));
                case SURVEYS, WITHDRAWALS -> throw arrival.notAnEvent();
            }
        }
        plans.advance(placed, PlanStatus.PLACED);
        plans.advance(matched, PlanStatus.MATCHED);
        database.afterCommit(() -> endings.ended(ended));
    }

    /** The headers say enough, and the next phase judges the rest. */
    private static void addSubject(Arrival arrival, List<String> ids) {
        String plan = arrival.subject();
        if (plan != null) {
            ids.add(plan);
        }
    }

    private void published(Arrival arrival) {
        if (arrival.record().value() == null) {
            layouts.seen(arrival, LayoutRepository.TOMBSTONE);
            return;
        }
        LayoutPublished layout = arrival.read(LayoutPublished.class);
        String key = layout.key().toString();
        boolean numbered = layout.revision() >= 1 && layout.revision() <= PlanEvents.HIGHEST_REVISION;
        if (!key.equals(arrival.key())
                || !numbered
                || layout.seats() == null
                || layout.seats().contains(null)) {
            throw arrival.notAnEvent();
        }
        layouts.published(layout, arrival);
    }

    private String finished(Arrival arrival) {
        PlanFinished result = arrival.read(PlanFinished.class);
        Seating seating = result.seating();
        String key = arrival.key();
        if (key == null || result.planId() == null || seating == null || !isWhole(seating)) {
            throw arrival.notAnEvent();
        }
        Traces.Visit visit = traces.resume(arrival);
        try (visit) {
            if (plans.finish(result.planId(), seating)) {
                layouts.finished(key, result.planId());
                LOG.info("The plan is done");
            }
        }
        return result.planId();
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
            layouts.seen(arrival, LayoutRepository.UNREADABLE);
        }
        String plan = arrival.planId();
        if (plan != null && (arrival.topic() == Topic.RESULTS || arrival.topic() == Topic.FAILURES)) {
            plans.fail(plan, problem);
        }
        if (arrival.topic() != Topic.DEAD_LETTERS) {
            outbox.add(DeadLetter.of(arrival, DeadLetter.failure(arrival, problem)));
        }
    }
}
