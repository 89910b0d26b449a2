package org.deskmates.survey.platform.access;

import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import org.deskmates.json.Json;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Digests;
import org.jspecify.annotations.Nullable;

/** Who is signed in to the pages. Kept in the database, so that any replica knows them and signing out is final. */
@Singleton
public class Sessions {
    public static final String COOKIE = "deskmates_session";

    /** A school day. */
    public static final Duration LIFETIME = Duration.ofHours(12);

    private static final SecureRandom RANDOM = new SecureRandom();

    private final Database database;

    Sessions(Database database) {
        this.database = database;
    }

    /** Returns the secret for the cookie. */
    public String open(Identity identity, @Nullable String signOutAddress) {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        String secret = HexFormat.of().formatHex(bytes);
        database.update(
                "insert into sessions (digest, caller, expires_at, sign_out_address) values (?, ?, ?, ?)",
                Digests.of(secret),
                Json.text(identity),
                Instant.now().plus(LIFETIME),
                signOutAddress);
        return secret;
    }

    Optional<Identity> find(String secret) {
        return database.first(
                "select caller from sessions where digest = ? and expires_at > now()",
                row -> Json.read(row.getString(1), Identity.class),
                (Object) Digests.of(secret));
    }

    /** Returns where the provider ends its own session, if it is to. */
    public Optional<String> close(String secret) {
        String sql = """
                with closed as (delete from sessions where digest = ? returning sign_out_address)
                select * from closed where sign_out_address is not null
                """;
        return database.first(sql, row -> row.getString(1), (Object) Digests.of(secret));
    }

    public void forgetExpired() {
        database.update("delete from sessions where expires_at < now()");
    }
}
