package org.deskmates.survey.school.classes;

import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deskmates.model.Limits;
import org.deskmates.survey.plans.erasure.AnswerCopies;
import org.deskmates.survey.plans.erasure.PlannedPupils;
import org.deskmates.survey.plans.layouts.Enrolment;
import org.deskmates.survey.plans.layouts.Vacancies;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Naming;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.lists.ClassListPreview.Entry;
import org.jspecify.annotations.Nullable;

/** Adds, changes and removes pupils. Everyone else's answers stay. */
@Singleton
public class Pupils {
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Database database;
    private final ClassRepository classes;
    private final PupilRepository repository;
    private final Vacancies vacancies;
    private final Naming naming;
    private final Texts texts;
    private final AnswerCopies copies;
    private final PlannedPupils planned;

    Pupils(
            Database database,
            ClassRepository classes,
            PupilRepository repository,
            Vacancies vacancies,
            Naming naming,
            Texts texts,
            AnswerCopies copies,
            PlannedPupils planned) {
        this.database = database;
        this.classes = classes;
        this.repository = repository;
        this.vacancies = vacancies;
        this.naming = naming;
        this.texts = texts;
        this.copies = copies;
        this.planned = planned;
    }

    public StoredPupil get(StoredClass in, String id) {
        return in.pupil(id).orElseThrow(() -> texts.notFound("classes_unknown_pupil"));
    }

    /** Adds all of them or none, and returns them in the same order. */
    public List<StoredPupil> add(ClassPath path, List<NewPupil> newcomers) {
        return database.inTransaction(() -> {
            StoredClass stored = classes.lock(path);
            int size = stored.pupils().size() + newcomers.size();
            if (size > Limits.PUPILS) {
                throw texts.invalid("classes_too_many", size, Limits.PUPILS);
            }
            Set<String> ids = new HashSet<>(stored.names().keySet());
            List<StoredPupil> added = new ArrayList<>();
            Map<String, String> leavers = repository.leavers(stored);

            for (NewPupil newcomer : newcomers) {
                String id = newcomer.id() == null ? freshId() : naming.id(newcomer.id());
                if (!ids.add(id)) {
                    throw texts.conflict("classes_pupil_id_taken", id);
                }
                StoredPupil pupil = new StoredPupil(id, naming.name(newcomer.name()), group(newcomer.group()), false);
                if (leavers.containsKey(id) && !pupil.name().equalsIgnoreCase(leavers.get(id))) {
                    // Another child must not inherit a leaver's answers with the number.
                    forget(new Enrolment(path.school(), path.id(), id));
                }
                repository.append(stored, pupil);
                added.add(pupil);
            }
            if (!added.isEmpty()) {
                vacancies.refill(added.stream()
                        .map(pupil -> new Enrolment(path.school(), path.id(), pupil.id()))
                        .toList());
                classes.raiseVersion(path.school(), path.id());
            }
            return added;
        });
    }

    /**
     * An id means the same pupil all over the school. A list's number is therefore not kept where it only counts
     * the class from 1, or where another pupil has it.
     */
    public List<NewPupil> fromList(String school, List<Entry> entries) {
        Set<String> seen = new HashSet<>();
        List<NewPupil> newcomers = new ArrayList<>();
        for (Entry entry : entries) {
            String id = entry.id();
            boolean usable = id != null
                    && Naming.isId(id)
                    && !id.matches("[1-9][0-9]?")
                    && seen.add(id)
                    && !repository.belongsToAnother(school, id, entry.name())
                    // A pupil who was removed from their class lives on in its plans.
                    && !planned.hasAnotherName(school, id, entry.name());
            newcomers.add(new NewPupil(usable ? id : null, entry.name(), null));
        }
        return newcomers;
    }

    public StoredPupil change(ClassPath path, String id, String name, @Nullable String group) {
        return database.inTransaction(() -> {
            StoredClass stored = classes.lock(path);
            StoredPupil before = get(stored, id);
            StoredPupil after = new StoredPupil(id, naming.name(name), group(group), before.answered());
            if (!after.equals(before)) {
                repository.change(stored, after);
                classes.raiseVersion(path.school(), path.id());
            }
            return after;
        });
    }

    /** Takes the pupil's answer and the wishes for them along. Earlier charts keep them until they are erased. */
    public void remove(ClassPath path, String id) {
        database.atomically(() -> {
            StoredClass stored = classes.lock(path);
            repository.remove(stored, get(stored, id).id());
            vacancies.vacate(List.of(new Enrolment(path.school(), path.id(), id)));
            copies.pupilsRemoved(path.school(), path.id(), List.of(id));
            classes.raiseVersion(path.school(), path.id());
        });
    }

    /** Deletes the pupils whom a roster took out before that time, with all that was kept for their return. */
    public void forgetLeavers(Instant before) {
        for (List<Enrolment> due = repository.leftBefore(before); !due.isEmpty(); due = repository.leftBefore(before)) {
            due.forEach(leaver -> database.insistently(() -> forget(leaver)));
        }
    }

    private void forget(Enrolment leaver) {
        if (repository.removeLeaver(leaver)) {
            copies.pupilsRemoved(leaver.school(), leaver.classId(), List.of(leaver.pupil()));
        }
    }

    private @Nullable String group(@Nullable String typed) {
        String group = typed == null ? "" : naming.tidy(typed, Limits.ID_LENGTH);
        return group.isEmpty() ? null : group;
    }

    private static String freshId() {
        return "p" + HexFormat.of().toHexDigits(RANDOM.nextLong());
    }
}
