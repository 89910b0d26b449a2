package org.deskmates.survey.plans.lessons;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.deskmates.events.LessonsPublished;
import org.deskmates.survey.plans.progress.Read;
import org.deskmates.survey.platform.db.Database;
import org.jspecify.annotations.Nullable;

/** For each key: the record that {@code seating.lessons} should end with, and the one that it does. */
@Singleton
class LessonRecordRepository {
    private final Database database;

    LessonRecordRepository(Database database) {
        this.database = database;
    }

    /** Without an event, it is a tombstone. */
    record Stored(String key, long revision, byte @Nullable [] event) {}

    /** Of a school or one of its classes, until the transaction ends. */
    List<Stored> lock(String school, @Nullable String classId) {
        return database.list(
                "select * from lesson_records where school = ? and class = coalesce(?, class) order by key for update",
                LessonRecordRepository::stored,
                school,
                classId);
    }

    void save(LessonsPublished event, byte[] value) {
        String sql = """
                insert into lesson_records (key, school, class, chart, revision, event) values (?, ?, ?, ?, ?, ?)
                on conflict (key) do update set revision = excluded.revision, event = excluded.event, touched_at = now()
                """;
        database.update(sql, event.key(), event.school(), event.classId(), event.chart(), event.revision(), value);
    }

    void empty(String key) {
        database.update("update lesson_records set event = null, touched_at = now() where key = ?", key);
    }

    /** Notes the revision that the topic ends with for each record's key, unless a later record is known. */
    void seen(List<Read<Long>> revisions) {
        String sql = """
                update lesson_records set seen_revision = ?, seen_partition = ?, seen_offset = ?, touched_at = now()
                where key = ? and (seen_partition <> ? or seen_offset < ?)
                """;
        database.updateEach(sql, revisions, Read::asSeen);
    }

    /** The keys whose last record has been wrong for some seconds. They are not offered again for half a minute. */
    List<Stored> takeAstray(int most) {
        String sql = """
                update lesson_records set touched_at = now() + interval '30 seconds', seen_offset = -1
                where key = any (array(
                    select key from lesson_records where seen_revision <> case when event is null then 0 else revision end
                        and touched_at < now() - interval '4 seconds' limit ? for update skip locked))
                returning *
                """;
        return database.list(sql, LessonRecordRepository::stored, most);
    }

    private static Stored stored(ResultSet row) throws SQLException {
        return new Stored(row.getString("key"), row.getLong("revision"), row.getBytes("event"));
    }
}
