package org.deskmates.survey.platform.access;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.deskmates.survey.platform.db.Database;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Who the subjects are that have signed in. Classes and the audit log hold subjects, which are often just numbers. */
@Singleton
public class SignIns {
    record SignIn(
            String subject,
            @Nullable String email,
            @Nullable String name,
            @Nullable Role claimedRole) {}

    private final Database database;
    private final Duration retention;
    private final KnownSchools schools;

    SignIns(
            Database database,
            @ConfigProperty(name = "deskmates.audit.retention") Duration retention,
            KnownSchools schools) {
        this.database = database;
        this.retention = retention;
        this.schools = schools;
    }

    /** Notes them in each of their schools, and a district administrator under none. */
    public void note(Identity identity, Caller caller) {
        String sql = """
                insert into sign_ins (school, subject, email, name, claimed_role)
                select id, ?, ?, ?, case when id = any (?) or (id is null and ?) then ? end
                from (select unnest(?::text[]) as id union all select null where ?) own
                on conflict (subject, coalesce(school, '')) do update
                set email = excluded.email, name = excluded.name, claimed_role = excluded.claimed_role, at = now()
                """;
        database.atomically(() -> {
            database.update("update sign_ins set claimed_role = null where subject = ?", identity.subject());
            database.update(
                    sql,
                    identity.subject(),
                    identity.email(),
                    identity.name(),
                    identity.schools(),
                    identity.role() == Role.DISTRICT_ADMIN,
                    identity.role(),
                    schools.among(caller.schools()),
                    caller.has(Role.DISTRICT_ADMIN));
        });
    }

    /** Those of one school or, without one, the district's administrators. */
    List<SignIn> of(@Nullable String school) {
        return database.list(
                "select subject, email, name, claimed_role from sign_ins where school = ? or (school is null and ?) order by 1",
                row -> new SignIn(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        Role.named(row.getString(4)).orElse(null)),
                school,
                school == null);
    }

    @Scheduled(
            every = "${deskmates.expiry.interval}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void forgetOldOnes() {
        database.update("delete from sign_ins where at < ?", Instant.now().minus(retention));
    }
}
