package org.deskmates.survey.school.classes;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deskmates.survey.plans.layouts.Enrolment;
import org.deskmates.survey.platform.db.Database;
import org.jspecify.annotations.Nullable;

/** The pupils of the stored classes. */
@Singleton
public class PupilRepository {
    private final Database database;

    PupilRepository(Database database) {
        this.database = database;
    }

    /** A leaver who is added again by hand is back with all that was theirs, and rosters then leave them alone. */
    void append(StoredClass to, StoredPupil pupil) {
        String sql = """
                insert into pupils (school, class, id, name, group_name, position)
                select ?, ?, ?, ?, ?, coalesce(max(position), 0) + 1 from pupils where school = ? and class = ?
                on conflict (school, class, id) do update
                    set name = excluded.name, group_name = coalesce(excluded.group_name, pupils.group_name), left_at = null, from_roster = false
                """;
        database.update(sql, to.school(), to.id(), pupil.id(), pupil.name(), pupil.group(), to.school(), to.id());
    }

    /** Those whom a roster has taken out of the class, and who may still come back. */
    public Map<String, String> leavers(StoredClass of) {
        return database.map(
                "select id, name from pupils where school = ? and class = ? and left_at is not null",
                row -> row.getString(1),
                row -> row.getString(2),
                of.school(),
                of.id());
    }

    public Set<String> fromRoster(StoredClass of) {
        return Set.copyOf(database.list(
                "select id from pupils where school = ? and class = ? and from_roster",
                row -> row.getString(1),
                of.school(),
                of.id()));
    }

    /** Some of those who left before that time. */
    List<Enrolment> leftBefore(Instant time) {
        return database.list(
                "select school, class, id from pupils where left_at < ? limit 500",
                row -> new Enrolment(row.getString(1), row.getString(2), row.getString(3)),
                time);
    }

    /** False where they have come back meanwhile. */
    boolean removeLeaver(Enrolment leaver) {
        return database.update(
                        "delete from pupils where (school, class, id) = (?, ?, ?) and left_at is not null",
                        leaver.school(),
                        leaver.classId(),
                        leaver.pupil())
                > 0;
    }

    void change(StoredClass in, StoredPupil pupil) {
        String sql = "update pupils set name = ?, group_name = ? where school = ? and class = ? and id = ?";
        database.update(sql, pupil.name(), pupil.group(), in.school(), in.id(), pupil.id());
    }

    void remove(StoredClass from, String id) {
        database.update("delete from pupils where school = ? and class = ? and id = ?", from.school(), from.id(), id);
    }

    boolean belongsToAnother(String school, String id, String name) {
        return database.exists(
                "select from pupils where school = ? and id = ? and lower(name) <> lower(?)", school, id, name);
    }

    public void inheritGroup(StoredClass in, String id, @Nullable String group) {
        database.update(
                "update pupils set group_name = ? where school = ? and class = ? and id = ? and group_name is null",
                group,
                in.school(),
                in.id(),
                id);
    }

    void copy(StoredClass from, StoredClass to) {
        database.update("""
                insert into pupils (school, class, id, name, group_name, position)
                select school, ?, id, name, group_name, position from pupils where school = ? and class = ? and left_at is null
                """, to.id(), from.school(), from.id());
    }
}
