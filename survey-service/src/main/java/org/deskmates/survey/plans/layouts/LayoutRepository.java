package org.deskmates.survey.plans.layouts;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.deskmates.events.LayoutPublished;
import org.deskmates.events.PlanFinished;
import org.deskmates.model.LayoutKey;
import org.deskmates.survey.plans.progress.Read;
import org.deskmates.survey.platform.db.Database;
import org.jspecify.annotations.Nullable;

/** For each key: its revisions, the record that {@code seating.layouts} should end with, and the one that it does. */
@Singleton
public class LayoutRepository {
    public static final long TOMBSTONE = 0;
    public static final long UNREADABLE = -1;

    /** The event is missing where only the plan's result has been seen. */
    public record Current(
            String key, long revision, @Nullable String plan, byte @Nullable [] event) {}

    private final Database database;

    LayoutRepository(Database database) {
        this.database = database;
    }

    /** Locks the key until the transaction ends. A draft looks at the next revision without using it up. */
    public long nextRevision(LayoutKey key, boolean useUp) {
        int step = useUp ? 1 : 0;
        String sql = """
                insert into layouts (key, school, class, revision)
                select ?, ?, ?, ? from pg_advisory_xact_lock_shared(hashtextextended(?, 0))
                on conflict (key) do update set revision = layouts.revision + excluded.revision
                returning revision
                """;
        return database.number(sql, key.toString(), key.school(), key.classId(), step, lockOf(key.school())) + 1 - step;
    }

    /** Notes layouts on the topic. Each is the current one unless it is stale or withdrawn. */
    public void published(List<Read<LayoutPublished>> layouts) {
        String sql = """
                insert into layouts as known (key, school, class, revision, current_revision, current_plan, current_event)
                values (?, ?, ?, ?, ?, ?, ?)
                on conflict (key) do update
                set revision = greatest(known.revision, excluded.revision), current_revision = excluded.revision,
                    current_plan = excluded.current_plan, current_event = excluded.current_event
                where excluded.revision >= known.current_revision and excluded.revision > known.withdrawn
                """;
        database.updateEach(sql, layouts, read -> {
            LayoutPublished layout = read.event();
            return new @Nullable Object[] {
                read.arrival().key(),
                layout.school(),
                layout.classId(),
                layout.revision(),
                layout.revision(),
                layout.planId(),
                read.arrival().value()
            };
        });
    }

    /** Notes the revision that the topic ends with for each record's key, unless a later record is known. */
    public void seen(List<Read<Long>> revisions) {
        String sql = """
                update layouts set seen_revision = ?, seen_partition = ?, seen_offset = ?, touched_at = now()
                where key = ? and (seen_partition <> ? or seen_offset < ?)
                """;
        database.updateEach(sql, revisions, Read::asSeen);
    }

    /** Notes finished plans, whose layouts compaction may have dropped in favour of stale ones. */
    public void finished(List<Read<PlanFinished>> results) {
        String sql = """
                update layouts set current_revision = plans.revision, current_plan = plans.id, current_event = null,
                    touched_at = now()
                from plans
                where key = ? and plans.id = ? and not plans.draft and plans.revision > greatest(current_revision, withdrawn)
                """;
        database.updateEach(sql, results, read ->
                new @Nullable Object[] {read.arrival().key(), read.event().planId()});
    }

    /** The keys whose last record has been wrong for some seconds. They are not offered again for half a minute. */
    List<Current> takeAstray(int most) {
        String sql = """
                update layouts set touched_at = now() + interval '30 seconds', seen_offset = -1
                where key = any (array(
                    select key from layouts
                    where seen_revision <> current_revision and touched_at < now() - interval '4 seconds'
                    limit ? for update skip locked))
                returning *
                """;
        return database.list(sql, LayoutRepository::current, most);
    }

    /** The keys of one class or, without one, of the school. */
    public List<Current> of(String school, @Nullable String classId) {
        return database.list(
                "select * from layouts where school = ? and class = coalesce(?, class) order by key",
                LayoutRepository::current,
                school,
                classId);
    }

    /** Locks the keys of a school, or of one class of it, and keeps new plans of the school out meanwhile. */
    public List<Current> lock(String school, @Nullable String classId) {
        database.lock(lockOf(school));
        return database.list(
                "select * from layouts where school = ? and class = coalesce(?, class) order by key for update",
                LayoutRepository::current,
                school,
                classId);
    }

    /** Voids every revision so far, drafts' included, leaves the key without a layout and returns the highest voided. */
    public long withdraw(String key) {
        String sql = """
                update layouts set revision = revision + 1, withdrawn = revision + 1, current_revision = 0,
                    current_plan = null, current_event = null, touched_at = now()
                where key = ? returning withdrawn
                """;
        return database.number(sql, key);
    }

    /** Voids the revisions before the current one; empty where none of them is still valid. */
    public Optional<Long> withdrawEarlier(String key) {
        return database.first(
                "update layouts set withdrawn = current_revision - 1 where key = ? and withdrawn < current_revision - 1 returning withdrawn",
                row -> row.getLong(1),
                key);
    }

    public void replace(Current layout) {
        database.update(
                "update layouts set revision = ?, current_revision = ?, current_plan = ?, current_event = ? where key = ?",
                layout.revision(),
                layout.revision(),
                layout.plan(),
                layout.event(),
                layout.key());
    }

    private static String lockOf(String school) {
        return "plans of " + school;
    }

    private static Current current(ResultSet row) throws SQLException {
        return new Current(
                row.getString("key"),
                row.getLong("current_revision"),
                row.getString("current_plan"),
                row.getBytes("current_event"));
    }
}
