package org.deskmates.survey.plans;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.UUID;
import org.deskmates.events.SurveyClosed;
import org.deskmates.json.RequestReader;
import org.deskmates.json.Submission;
import org.deskmates.kafka.PlanEvents;
import org.deskmates.kafka.Topic;
import org.deskmates.kafka.Traces;
import org.deskmates.model.PlanRequest;
import org.deskmates.survey.access.AuditLog;
import org.deskmates.survey.access.Caller;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.pipeline.LayoutRepository;
import org.deskmates.survey.pipeline.Outbox;
import org.jboss.logging.Logger;

/** Accepts plans: each is stored with its outbox row in one transaction, which may be the caller's. */
@Singleton
public class Plans {
    private static final Logger LOG = Logger.getLogger(Plans.class);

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
    public String submit(Caller caller, PlanRequest request, Map<String, String> names) {
        return submit(caller, new Submission(RequestReader.check(request), names));
    }

    String submit(Caller caller, Submission submission) {
        PlanRequest request = submission.request();
        boolean draft = request.publication().draft();
        String id = UUID.randomUUID().toString();
        try (Traces.Visit visit = traces.begin(id)) {
            database.atomically(() -> {
                long revision = layouts.nextRevision(request.key(), !draft);
                SurveyClosed event = new SurveyClosed(id, revision, request);
                repository.add(id, revision, request, submission.names());
                outbox.addPlan(event, visit.stamp(PlanEvents.envelope(Topic.SURVEYS, event, event)));
                if (!draft) {
                    audit.record(caller, AuditLog.Action.PUBLISH, request.school(), request.classId());
                }
            });
            LOG.infof("Queued a plan for %d pupils", request.pupils().size());
        }
        return id;
    }
}
