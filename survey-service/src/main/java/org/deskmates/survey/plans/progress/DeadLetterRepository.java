package org.deskmates.survey.plans.progress;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.deskmates.events.PlanFailed;
import org.deskmates.json.Json;
import org.deskmates.kafka.Arrival;
import org.deskmates.model.Problem;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Paging;
import org.jspecify.annotations.Nullable;

/** An index of the dead-letter topic: which record failed and why, without the record. */
@Singleton
public class DeadLetterRepository {
    public record DeadLetterEntry(
            String id,
            String topic,
            int partition,
            long offset,
            @Nullable String planId,
            Problem problem,
            Instant at,
            @JsonIgnore long position,
            @JsonIgnore int letterPartition,
            @JsonIgnore long letterOffset) {}

    public record Reason(String letter, boolean keyed, Problem problem) {}

    private final Database database;

    DeadLetterRepository(Database database) {
        this.database = database;
    }

    void add(Arrival letter, PlanFailed failure) {
        String sql = """
                insert into dead_letters (id, key, failure, letter_partition, letter_offset, created_at)
                values (?, ?, ?, ?, ?, ?) on conflict (id) do nothing
                """;
        database.update(
                sql,
                failure.topic() + "-" + failure.partition() + "-" + failure.offset(),
                letter.key(),
                Json.text(failure),
                letter.record().partition(),
                letter.record().offset(),
                Instant.ofEpochMilli(letter.record().timestamp()));
    }

    /** Those not yet replayed, the newest first. */
    public Paging.Page<DeadLetterEntry> list(Paging paging) {
        return paging.page(
                database.list(
                        "select * from dead_letters where not replayed and position < ? order by position desc limit ?",
                        DeadLetterRepository::entry,
                        paging.beforePosition(),
                        paging.rows()),
                DeadLetterEntry::position);
    }

    /** Marks a letter as replayed; empty where it is unknown or was replayed before. */
    Optional<DeadLetterEntry> take(String id) {
        return database.first(
                "update dead_letters set replayed = true where id = ? and not replayed returning *",
                DeadLetterRepository::entry,
                id);
    }

    /** The letters whose key starts so, and those whose key is no class's. Replayed ones hold their reason too. */
    public List<Reason> reasons(String keyPrefix) {
        String sql = """
                select id, coalesce(starts_with(key, ?), false), failure from dead_letters
                where failure <> '' and (starts_with(key, ?) or key is null or key not like '%/%/%')
                """;
        return database.list(
                sql,
                row -> new Reason(
                        row.getString(1),
                        row.getBoolean(2),
                        Json.read(row.getString(3), PlanFailed.class).problem()),
                keyPrefix,
                keyPrefix);
    }

    /** The ids stay, so that reading the topic again does not bring the letters back. */
    public void blank(Collection<String> ids, Collection<String> keys) {
        database.update(
                "update dead_letters set key = null, failure = '', replayed = true where id = any (?) or key = any (?)",
                ids,
                keys);
    }

    private static DeadLetterEntry entry(ResultSet row) throws SQLException {
        PlanFailed failure = Json.read(row.getString("failure"), PlanFailed.class);
        return new DeadLetterEntry(
                row.getString("id"),
                failure.topic(),
                failure.partition(),
                failure.offset(),
                failure.planId(),
                failure.problem(),
                row.getTimestamp("created_at").toInstant(),
                row.getLong("position"),
                row.getInt("letter_partition"),
                row.getLong("letter_offset"));
    }

    public void forget(Instant before) {
        database.update("delete from dead_letters where created_at < ?", before);
    }
}
