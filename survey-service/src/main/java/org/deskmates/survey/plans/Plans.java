package org.deskmates.survey.plans;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.deskmates.events.SurveyClosed;
import org.deskmates.json.RequestReader;
import org.deskmates.json.Submission;
import org.deskmates.kafka.PlanEvents;
import org.deskmates.kafka.Topic;
import org.deskmates.kafka.Traces;
import org.deskmates.model.PlanRequest;
import org.deskmates.survey.plans.layouts.LayoutRepository;
import org.deskmates.survey.plans.outbox.Outbox;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Accepts plans: each is stored with its outbox row in one transaction, which may be the caller's. */
@Singleton
public class Plans {
    /** The chart that every class has, and that a plan from outside counts for. */
    public static final String MAIN_CHART = "main";

    private static final Logger LOG = Logger.getLogger(Plans.class);

    /** Whose a plan is. It has a sender where its pupils and choices came with the request. */
    public record Origin(
            String school, String classId, @Nullable String sender) {}

    /** A later module that has a use for plans, which a retention time then leaves alone. */
    public interface Keeper {
        /** Those of these plans that it needs. */
        List<String> needed(Collection<String> plans);
    }

    private final Database database;
    private final PlanRepository repository;
    private final LayoutRepository layouts;
    private final Outbox outbox;
    private final AuditLog audit;
    private final Traces traces;

    Plans(
            Database database,
            PlanRepository repository,
            LayoutRepository layouts,
            Outbox outbox,
            AuditLog audit,
            Traces traces) {
        this.database = database;
        this.repository = repository;
        this.layouts = layouts;
        this.outbox = outbox;
        this.audit = audit;
        this.traces = traces;
    }

    /** Checks a request that was put together here as strictly as one from outside, and returns the plan's id. */
    public String submit(Caller caller, String chart, PlanRequest request, Map<String, String> names) {
        return submit(caller, chart, new Submission(RequestReader.check(request), names), null);
    }

    /** For a request that brings its own pupils and choices. */
    public String submitFromOutside(Caller caller, Submission submission) {
        return submit(caller, MAIN_CHART, submission, caller.subject());
    }

    private String submit(Caller caller, String chart, Submission submission, @Nullable String sender) {
        PlanRequest request = submission.request();
        boolean draft = request.publication().draft();
        String id = UUID.randomUUID().toString();
        try (Traces.Visit visit = traces.begin(id)) {
            database.atomically(() -> {
                long revision = layouts.nextRevision(request.key(), !draft);
                SurveyClosed event = new SurveyClosed(id, revision, request);
                long position = repository.add(id, chart, revision, submission, sender);
                outbox.addPlan(event, position, visit.stamp(PlanEvents.envelope(Topic.SURVEYS, event, event)));
                if (!draft) {
                    audit.record(caller, AuditLog.Action.PUBLISH, request.school(), request.classId());
                }
            });
            LOG.infof("Queued a plan for %d pupils", request.pupils().size());
        }
        return id;
    }

    /** Sends the plans that the work commits once it has ended, which is cheaper than sending each by itself. */
    public <T> T inOneTrip(Supplier<T> work) {
        return outbox.gathering(work);
    }

    public void inOneTrip(Runnable work) {
        outbox.gathering(() -> {
            work.run();
            return true;
        });
    }

    public Optional<Plan> find(String id) {
        return repository.find(id);
    }

    public Optional<Origin> origin(String id) {
        return repository.origin(id);
    }

    public boolean anySentByAnother(String school, String classId, String subject) {
        return repository.anySentByAnother(school, classId, subject);
    }

    /** Whether a plan or a published layout is known under this class's id. */
    public boolean anyOf(String school, String classId) {
        return repository.anyOf(school, classId);
    }
}
