package org.deskmates.survey.plans.outbox;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.deskmates.json.Json;
import org.deskmates.kafka.Envelope;
import org.deskmates.kafka.Topic;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.db.StorageException;
import org.jspecify.annotations.Nullable;

/** The table of events that are still to be sent. */
@Singleton
class OutboxRepository {
    private static final int MOST_ROWS = 200;
    private static final int ENOUGH_BYTES = 4 * 1024 * 1024;

    record Headers(Map<String, String> byName) {}

    private final Database database;

    OutboxRepository(Database database) {
        this.database = database;
    }

    void add(Envelope envelope, @Nullable String school, @Nullable Long planPosition) {
        database.update(
                "insert into outbox (topic, key, headers, value, school, plan_position) values (?, ?, ?, ?, ?, ?)",
                envelope.topic(),
                envelope.key(),
                Json.text(new Headers(envelope.headers())),
                envelope.value(),
                school,
                planPosition);
    }

    /** The schools that have unsent plans. It steps from one to the next in the index, however many plans each has. */
    List<String> schools() {
        String sql = """
                with recursive found (school) as (
                    select min(school) from outbox
                    union all
                    select (select min(school) from outbox where school > found.school) from found
                    where school is not null)
                select school from found where school is not null
                """;
        return database.list(sql, row -> row.getString(1));
    }

    /**
     * Removes the oldest rows and holds off other replicas. If the transaction is undone, the rows are back.
     *
     * @param limits of plans, it takes only those of these schools that come before the position given
     */
    List<Envelope> takeOldest(Map<String, Long> limits) {
        database.lock("outbox");
        // Losing this commit in a crash only sends the same events again, so it need not wait for the disk.
        database.update("set local synchronous_commit = off");
        String sql = """
                with due as (
                    (select position, octet_length(value) as size from outbox
                     where school is null order by position limit ?)
                    union all
                    select own.* from unnest(?::text[], ?::text[]::bigint[]) as share (school, beyond), lateral (
                        select position, octet_length(value) from outbox
                        where school = share.school and plan_position < share.beyond
                        order by plan_position limit ?) own),
                oldest as (select position, coalesce(size, 0) as size from due order by position limit ?),
                fitting as (
                    select position, sum(size) over (order by position) - size as before from oldest),
                taken as (
                    delete from outbox where position = any (array(select position from fitting where before < ?))
                    returning *)
                select * from taken order by position
                """;
        return database.list(
                sql,
                row -> new Envelope(
                        Topic.named(row.getString("topic")).orElseThrow(),
                        row.getString("key"),
                        Json.read(row.getString("headers"), Headers.class).byName(),
                        row.getBytes("value")),
                MOST_ROWS,
                limits.keySet(),
                limits.values(),
                MOST_ROWS,
                MOST_ROWS,
                ENOUGH_BYTES);
    }

    void discard(Collection<String> keys) {
        database.lock("outbox");
        database.update("delete from outbox where key = any (?) and topic <> ?", keys, Topic.LESSONS);
    }

    boolean discard(Topic topic, String key) {
        database.lock("outbox");
        return database.update("delete from outbox where key = ? and topic = ?", key, topic) > 0;
    }

    static boolean mayLeaveMore(List<Envelope> taken) {
        long bytes = taken.stream()
                .mapToLong(one -> one.value() == null ? 0 : one.value().length)
                .sum();
        return taken.size() == MOST_ROWS || bytes >= ENOUGH_BYTES;
    }

    /** Not a number while the database is away. */
    double secondsWaited() {
        try {
            return database.first(
                            "select extract(epoch from now() - created_at) from outbox order by position limit 1",
                            row -> row.getDouble(1))
                    .orElse(0.0);
        } catch (StorageException e) {
            return Double.NaN;
        }
    }
}
