package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deskmates.model.LayoutKey;
import org.deskmates.survey.access.AuditLog;
import org.deskmates.survey.access.Caller;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.district.Backlog;
import org.deskmates.survey.pipeline.CurrentLayouts;
import org.deskmates.survey.pipeline.DeadLetterErasure;
import org.deskmates.survey.pipeline.LayoutRepository;
import org.deskmates.survey.pipeline.LayoutRepository.Current;
import org.deskmates.survey.pipeline.Vacancies;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.rest.Problems;
import org.jspecify.annotations.Nullable;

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
    private final Vacancies vacancies;
    private final AuditLog audit;
    private final EmptySeats emptySeats;
    private final DeadLetterErasure deadLetters;

    PupilErasure(
            Database database,
            ErasureRepository rows,
            PupilRecords pupils,
            PlanRepository plans,
            LayoutRepository layouts,
            CurrentLayouts currentLayouts,
            Retraction retraction,
            Backlog backlog,
            Vacancies vacancies,
            AuditLog audit,
            EmptySeats emptySeats,
            DeadLetterErasure deadLetters) {
        this.database = database;
        this.rows = rows;
        this.pupils = pupils;
        this.plans = plans;
        this.layouts = layouts;
        this.currentLayouts = currentLayouts;
        this.retraction = retraction;
        this.backlog = backlog;
        this.vacancies = vacancies;
        this.audit = audit;
        this.emptySeats = emptySeats;
        this.deadLetters = deadLetters;
    }

    public void erase(Caller caller, String school, String pupil) {
        erase(caller, school, null, pupil);
    }

    /** Erases the pupil from one class or, without one, from the whole school. */
    public void erase(Caller caller, String school, @Nullable String classId, String pupil) {
        WithoutPupil without = new WithoutPupil(pupil);
        database.insistently(() -> {
            backlog.hold();
            vacancies.forget(school, classId, pupil);
            Set<String> words = new HashSet<>(pupils.idsAndNames(school, classId, pupil));
            words.add(pupil);
            boolean wasQuoted = deadLetters.quoting(school, classId, words);
            boolean wasStored = rows.deletePupil(school, classId, pupil);
            List<Current> current = layouts.lock(school, classId);
            Set<LayoutKey> touched = rewritePlans(school, classId, without);
            currentLayouts.seating(pupil, current).forEach(layout -> touched.add(layout.key()));
            if (!wasQuoted && !wasStored && touched.isEmpty()) {
                throw Problems.nothingHeld("pupil");
            }
            retract(current, touched.stream().map(LayoutKey::toString).collect(Collectors.toSet()), pupil);
            audit.record(caller, AuditLog.Action.ERASE_PUPIL, school, classId);
        });
    }

    /** Returns the keys of the plans that held the pupil. */
    private Set<LayoutKey> rewritePlans(String school, @Nullable String classId, WithoutPupil without) {
        Set<LayoutKey> touched = new HashSet<>();
        List<String> ids = pupils.plansMentioning(school, classId, without.pupil());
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

    private void retract(List<Current> current, Set<String> touched, String pupil) {
        retraction.forgetUnsent(touched);
        for (Current layout : current) {
            if (touched.contains(layout.key())) {
                emptySeats.replace(layout, Set.of(pupil));
            } else {
                // A district system's earlier revisions are not kept here, and may have had the pupil.
                retraction.withdrawAllButTheCurrent(layout.key());
            }
        }
    }
}
