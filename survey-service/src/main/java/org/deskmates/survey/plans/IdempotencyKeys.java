package org.deskmates.survey.plans;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.deskmates.model.Problem;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Digests;
import org.deskmates.survey.platform.rest.Problems;
import org.jspecify.annotations.Nullable;

/** Makes one plan of a request that is sent more than once. A key is its caller's own, and lasts as long as its plan. */
@Singleton
public class IdempotencyKeys {
    private static final int LONGEST = 255;

    private record Use(byte[] bodyDigest, String plan) {}

    private final Database database;

    IdempotencyKeys(Database database) {
        this.database = database;
    }

    /** The id of the plan that the key made before, or else of a new one. Needs a transaction. */
    public String once(Caller caller, @Nullable String key, byte[] body, Supplier<String> submit) {
        if (key == null) {
            return submit.get();
        }
        if (key.isBlank() || key.length() > LONGEST) {
            throw Problems.invalid(
                    "Idempotency-Key", "has " + key.length() + " characters. Give 1 to " + LONGEST + ".");
        }
        byte[] bodyDigest = Digests.of(body);
        database.lock("idempotency " + caller.subject() + " " + key);
        Optional<Use> earlier = database.first(
                "select body_digest, plan from idempotency_keys where caller = ? and key = ?",
                row -> new Use(row.getBytes(1), row.getString(2)),
                caller.subject(),
                key);
        if (earlier.isEmpty()) {
            String plan = submit.get();
            database.update(
                    "insert into idempotency_keys values (?, ?, ?, ?)", caller.subject(), key, bodyDigest, plan);
            return plan;
        }
        if (!Arrays.equals(earlier.get().bodyDigest(), bodyDigest)) {
            throw new ProblemException(Problem.of(
                    422,
                    "idempotency-key-reused",
                    "The Idempotency-Key was used before",
                    "This Idempotency-Key came with another request. Give a new key for a new request."));
        }
        return earlier.get().plan();
    }
}
