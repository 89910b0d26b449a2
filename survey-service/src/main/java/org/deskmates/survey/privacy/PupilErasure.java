package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deskmates.events.RevisionsWithdrawn;
import org.deskmates.json.Json;
import org.deskmates.model.LayoutKey;
import org.deskmates.survey.access.AuditLog;
import org.deskmates.survey.access.Caller;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.district.Backlog;
import org.deskmates.survey.pipeline.CurrentLayouts;
import org.deskmates.survey.pipeline.LayoutRepository;
import org.deskmates.survey.pipeline.LayoutRepository.Current;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.rest.Problems;

/** Erases a pupil in one transaction, and replaces each layout that they had a part in by one without them. */
@Singleton
public class PupilErasure {
    private final Database database;
    private final ErasureRepository rows;
    private final PupilRecords pupils;
    private final PlanRepository plans;
    private final LayoutRepository layouts;
    private final CurrentLayouts currentLayouts;
    private final Retraction retraction;
    private final Backlog backlog;
    private final AuditLog audit;

    PupilErasure(
            Database database,
            ErasureRepository rows,
            PupilRecords pupils,
            PlanRepository plans,
            LayoutRepository layouts,
            CurrentLayouts currentLayouts,
            Retraction retraction,
            Backlog backlog,
            AuditLog audit) {
        this.database = database;
        this.rows = rows;
        this.pupils = pupils;
        this.plans = plans;
        this.layouts = layouts;
        this.currentLayouts = currentLayouts;
        this.retraction = retraction;
        this.backlog = backlog;
        this.audit = audit;
    }

    public void erase(Caller caller, String school, String pupil) {
        WithoutPupil without = new WithoutPupil(pupil);
        database.insistently(() -> {
            backlog.hold();
            boolean wasStored = rows.deletePupil(school, pupil);
            List<Current> current = layouts.lock(school, null);
            Set<LayoutKey> touched = rewritePlans(school, without);
            currentLayouts.seating(pupil, current).forEach(layout -> touched.add(layout.key()));
            if (!wasStored && touched.isEmpty()) {
                throw Problems.nothingHeld("pupil");
            }
            touched.forEach(key -> rows.runningPlans(key).forEach(id -> plans.fail(id, RevisionsWithdrawn.PROBLEM)));
            retract(current, touched.stream().map(LayoutKey::toString).collect(Collectors.toSet()), without);
            audit.record(caller, AuditLog.Action.ERASE_PUPIL, school, null);
        });
    }

    /** Returns the keys of the plans that held the pupil. */
    private Set<LayoutKey> rewritePlans(String school, WithoutPupil without) {
        Set<LayoutKey> touched = new HashSet<>();
        List<String> ids = pupils.plansMentioning(school, without.pupil());
        rows.lockPlans(ids);
        for (String id : ids) {
            Optional<Plan> found = plans.find(id).filter(plan -> without.changes(plan.request()));
            found.ifPresent(plan -> {
                touched.add(plan.request().key());
                without.of(plan).ifPresentOrElse(rows::rewrite, () -> rows.deletePlan(id));
            });
        }
        return touched;
    }

    private void retract(List<Current> school, Set<String> touched, WithoutPupil without) {
        retraction.forgetUnsent(touched);
        for (Current layout : school) {
            if (touched.contains(layout.key())) {
                replace(layout, without);
            } else {
                // A district system's earlier revisions are not kept here, and may have had the pupil.
                retraction.withdrawAllButTheCurrent(layout.key());
            }
        }
    }

    private void replace(Current current, WithoutPupil without) {
        String key = current.key();
        long withdrawn = retraction.withdraw(key);
        Optional<Current> replacement = currentLayouts
                .read(current)
                .map(layout -> without.of(layout, withdrawn + 1))
                .filter(layout -> !layout.seats().isEmpty())
                .map(layout -> new Current(key, layout.revision(), layout.planId(), Json.bytes(layout)));
        replacement.ifPresent(layouts::replace);
        replacement.ifPresentOrElse(currentLayouts::publish, () -> retraction.tombstone(key));
    }
}
