package org.deskmates.survey.surveys.tablets;

import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.Sessions;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.Classes;
import org.deskmates.survey.school.classes.Pupils;
import org.deskmates.survey.school.classes.StoredClass;
import org.deskmates.survey.school.classes.StoredPupil;
import org.deskmates.survey.surveys.SurveyRepository;
import org.deskmates.survey.surveys.answers.Answers;
import org.deskmates.survey.surveys.answers.Nomination;

/** A browser that is passed round the class: each pupil answers on it once, and it shows no answer again. */
@Singleton
public class Tablets {
    public static final String COOKIE = "deskmates_tablet";
    public static final Duration LIFETIME = Sessions.LIFETIME;

    private static final SecureRandom RANDOM = new SecureRandom();

    private final Database database;
    private final Classes classes;
    private final Pupils pupils;
    private final SurveyRepository surveys;
    private final Answers answers;
    private final TabletRepository repository;
    private final AuditLog audit;
    private final Texts texts;

    Tablets(
            Database database,
            Classes classes,
            Pupils pupils,
            SurveyRepository surveys,
            Answers answers,
            TabletRepository repository,
            AuditLog audit,
            Texts texts) {
        this.database = database;
        this.classes = classes;
        this.pupils = pupils;
        this.surveys = surveys;
        this.answers = answers;
        this.repository = repository;
        this.audit = audit;
        this.texts = texts;
    }

    /** Returns the secret for the cookie. */
    public String start(Caller caller, ClassPath path, String pin) {
        if (!pin.matches("[0-9]{4,8}")) {
            throw texts.invalid("tablet_bad_pin");
        }
        return database.inTransaction(() -> {
            StoredClass stored = classes.lock(path);
            if (!surveys.of(stored).isOpen()) {
                throw texts.conflict("tablet_not_open");
            }
            byte[] bytes = new byte[32];
            RANDOM.nextBytes(bytes);
            String secret = HexFormat.of().formatHex(bytes);
            repository.add(stored, secret, pin, Instant.now().plus(LIFETIME));
            audit.record(caller, AuditLog.Action.START_TABLET, path.school(), path.id());
            return secret;
        });
    }

    public Optional<TabletRepository.Tablet> find(String secret) {
        return repository.find(secret);
    }

    /** Refuses a pupil who has answered, wherever that was, so that nobody opens or replaces a classmate's answer. */
    public StoredPupil waiting(StoredClass stored, String id) {
        StoredPupil pupil = pupils.get(stored, id);
        if (pupil.answered()) {
            throw texts.conflict("tablet_answered", pupil.name());
        }
        return pupil;
    }

    public void answer(String secret, ClassPath path, String pupil, List<Nomination> named) {
        database.atomically(() -> {
            StoredClass stored = classes.lock(path);
            if (repository.find(secret).map(TabletRepository.Tablet::answering).isEmpty()) {
                throw texts.conflict("answer_closed");
            }
            answers.fromPupil(path, waiting(stored, pupil).id(), named);
        });
    }

    /** Makes the browser an ordinary one again, in which nobody is signed in. */
    public void unlock(String secret, String pin) {
        if (!repository.allowsTry(secret)) {
            throw texts.refusal(429, "too-many-requests", "tablet_wait");
        }
        if (!repository.remove(secret, pin)) {
            throw texts.invalid("tablet_wrong_pin");
        }
    }

    public long count(StoredClass stored) {
        return repository.count(stored);
    }

    /** For a teacher who has forgotten the PIN, or lost sight of a tablet. */
    public void unlockAll(ClassPath path) {
        repository.removeAll(path);
    }
}
