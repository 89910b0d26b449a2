package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deskmates.events.LayoutPublished;
import org.deskmates.events.RevisionsWithdrawn;
import org.deskmates.json.Json;
import org.deskmates.kafka.Envelope;
import org.deskmates.kafka.Topic;
import org.deskmates.model.LayoutKey;
import org.deskmates.survey.access.AuditLog;
import org.deskmates.survey.access.Caller;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.district.Backlog;
import org.deskmates.survey.pipeline.LayoutRepository;
import org.deskmates.survey.pipeline.LayoutRepository.Current;
import org.deskmates.survey.pipeline.Outbox;
import org.deskmates.survey.pipeline.Reconciler;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.rest.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Erases a pupil, a class or a school in one transaction. The revisions so far are withdrawn, so that neither a plan in
 * flight nor a replay brings them back, and each layout is replaced or tombstoned.
 */
@Singleton
public class Erasure {
    private final Database database;
    private final ErasureRepository rows;
    private final PupilRepository pupils;
    private final PlanRepository plans;
    private final LayoutRepository layouts;
    private final Reconciler reconciler;
    private final Outbox outbox;
    private final Backlog backlog;
    private final AuditLog audit;

    Erasure(
            Database database,
            ErasureRepository rows,
            PupilRepository pupils,
            PlanRepository plans,
            LayoutRepository layouts,
            Reconciler reconciler,
            Outbox outbox,
            Backlog backlog,
            AuditLog audit) {
        this.database = database;
        this.rows = rows;
        this.pupils = pupils;
        this.plans = plans;
        this.layouts = layouts;
        this.reconciler = reconciler;
        this.outbox = outbox;
        this.backlog = backlog;
        this.audit = audit;
    }

    /** Erases a class or, without one, the whole school. */
    public void eraseClasses(Caller caller, String school, @Nullable String classId) {
        database.insistently(() -> {
            backlog.hold();
            boolean hadClasses = rows.deleteClasses(school, classId);
            List<Current> current = layouts.lock(school, classId);
            boolean hadPlans = rows.deletePlans(school, classId);
            if (!hadClasses && !hadPlans && current.stream().allMatch(layout -> layout.revision() == 0)) {
                throw nothingHeld(classId == null ? "school" : "class");
            }
            forgetUnsent(current.stream().map(Current::key).toList());
            for (Current layout : current) {
                announce(layout.key(), layouts.withdraw(layout.key()));
                outbox.add(Envelope.tombstone(layout.key()));
            }
            AuditLog.Action action = classId == null ? AuditLog.Action.ERASE_SCHOOL : AuditLog.Action.ERASE_CLASS;
            audit.record(caller, action, school, classId);
        });
    }

    public void erasePupil(Caller caller, String school, String pupil) {
        WithoutPupil without = new WithoutPupil(pupil);
        database.insistently(() -> {
            backlog.hold();
            boolean wasStored = rows.deletePupil(school, pupil);
            List<Current> current = layouts.lock(school, null);
            Map<String, LayoutKey> touched = rewritePlans(school, without);
            Map<String, LayoutPublished> published = new HashMap<>();
            for (Current layout : current) {
                reconciler
                        .event(layout)
                        .ifPresent(event -> published.put(layout.key(), Json.read(event, LayoutPublished.class)));
            }
            published.forEach((key, layout) -> {
                if (layout.seats().stream().anyMatch(place -> pupil.equals(place.pupil()))) {
                    touched.put(
                            key,
                            new LayoutKey(
                                    school, layout.classId(), layout.room().id()));
                }
            });
            if (!wasStored && touched.isEmpty()) {
                throw nothingHeld("pupil");
            }
            touched.values()
                    .forEach(key -> rows.runningPlans(key).forEach(id -> plans.fail(id, RevisionsWithdrawn.PROBLEM)));
            forgetUnsent(List.copyOf(touched.keySet()));
            for (Current layout : current) {
                if (touched.containsKey(layout.key())) {
                    replace(layout.key(), Optional.ofNullable(published.get(layout.key())), without);
                } else {
                    // A district system's earlier revisions are not kept here, and may have had the pupil.
                    layouts.withdrawEarlier(layout.key()).ifPresent(revision -> announce(layout.key(), revision));
                }
            }
            audit.record(caller, AuditLog.Action.ERASE_PUPIL, school, null);
        });
    }

    private Map<String, LayoutKey> rewritePlans(String school, WithoutPupil without) {
        Map<String, LayoutKey> touched = new HashMap<>();
        List<String> ids = pupils.plansMentioning(school, without.pupil());
        rows.lockPlans(ids);
        for (String id : ids) {
            Optional<Plan> found = plans.find(id).filter(plan -> without.changes(plan.request()));
            found.ifPresent(plan -> {
                touched.put(plan.request().key().toString(), plan.request().key());
                without.of(plan).ifPresentOrElse(rows::rewrite, () -> rows.deletePlan(id));
            });
        }
        return touched;
    }

    private void replace(String key, Optional<LayoutPublished> published, WithoutPupil without) {
        long withdrawn = layouts.withdraw(key);
        announce(key, withdrawn);
        Optional<Current> replacement = published
                .map(layout -> without.of(layout, withdrawn + 1))
                .filter(layout -> !layout.seats().isEmpty())
                .map(layout -> new Current(key, layout.revision(), layout.planId(), Json.bytes(layout)));
        replacement.ifPresent(layouts::replace);
        reconciler.publish(replacement.orElse(new Current(key, 0, null, null)));
    }

    private void forgetUnsent(List<String> keys) {
        rows.deleteDeadLetters(keys);
        outbox.discard(keys);
    }

    private void announce(String key, long revision) {
        outbox.add(Envelope.of(Topic.WITHDRAWALS, key, null, revision, new RevisionsWithdrawn(revision)));
    }

    static RuntimeException nothingHeld(String kind) {
        return Problems.notFound(
                "Nothing is held on this " + kind + ". Check the id; it may have been erased already.");
    }
}
