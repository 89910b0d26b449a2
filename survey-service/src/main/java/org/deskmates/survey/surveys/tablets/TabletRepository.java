package org.deskmates.survey.surveys.tablets;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Digests;
import org.deskmates.survey.school.classes.ClassPath;
import org.deskmates.survey.school.classes.StoredClass;
import org.jspecify.annotations.Nullable;

/** The browsers that are class tablets. Each is known by a secret in its cookie, of which only a digest is kept. */
@Singleton
public class TabletRepository {
    /** @param answering the class whose answers it takes; none once it has ended or the class is gone, and it is still locked */
    public record Tablet(@Nullable ClassPath answering) {}

    private static final int FREE_TRIES = 5;

    private final Database database;

    TabletRepository(Database database) {
        this.database = database;
    }

    void add(StoredClass stored, String secret, String pin, Instant expiry) {
        database.update(
                "insert into class_tablets (digest, school, class, pin, expires_at) values (?, ?, ?, ?, ?)",
                Digests.of(secret),
                stored.school(),
                stored.id(),
                Digests.of(secret + pin),
                expiry);
    }

    Optional<Tablet> find(String secret) {
        return database.first(
                "select school, class, ended or class is null from class_tablets where digest = ? and expires_at > now()",
                row -> new Tablet(row.getBoolean(3) ? null : new ClassPath(row.getString(1), row.getString(2))),
                (Object) Digests.of(secret));
    }

    /** Counts a try at the PIN. After the first few there is one a minute, and false for any other. */
    boolean allowsTry(String secret) {
        String sql = """
                update class_tablets set wrong_pins = wrong_pins + 1, tried_at = now()
                where digest = ? and (wrong_pins < ? or tried_at < now() - interval '1 minute')
                """;
        return database.update(sql, Digests.of(secret), FREE_TRIES) > 0;
    }

    /** False where the PIN is wrong. */
    boolean remove(String secret, String pin) {
        return database.update(
                        "delete from class_tablets where digest = ? and pin = ?",
                        Digests.of(secret),
                        Digests.of(secret + pin))
                > 0;
    }

    long count(StoredClass stored) {
        return database.number(
                "select count(*) from class_tablets where school = ? and class = ? and expires_at > now()",
                stored.school(),
                stored.id());
    }

    public void endAll(StoredClass stored) {
        database.update(
                "update class_tablets set ended = true where school = ? and class = ?", stored.school(), stored.id());
    }

    void removeAll(ClassPath path) {
        database.update("delete from class_tablets where school = ? and class = ?", path.school(), path.id());
    }

    public void forgetExpired() {
        database.update("delete from class_tablets where expires_at < now()");
    }
}
