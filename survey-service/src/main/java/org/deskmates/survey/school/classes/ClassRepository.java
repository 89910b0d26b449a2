package org.deskmates.survey.school.classes;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deskmates.model.Room;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.rest.Problems;
import org.deskmates.survey.school.joining.Joining;
import org.deskmates.survey.school.rooms.Preset;
import org.deskmates.survey.school.rooms.RoomChoice;
import org.deskmates.survey.school.rooms.RoomRepository;

/** The stored classes. */
@Singleton
public class ClassRepository {
    private record Head(String name, long version, RoomChoice choice) {}

    private final Database database;
    private final RoomRepository rooms;
    private final SurveyProgress surveys;

    ClassRepository(Database database, RoomRepository rooms, SurveyProgress surveys) {
        this.database = database;
        this.rooms = rooms;
        this.surveys = surveys;
    }

    /** Refuses with 404 where there is no such class. */
    public StoredClass get(String school, String id) {
        return find(school, id).orElseThrow(ClassRepository::unknown);
    }

    /** As {@link #get}, and until the transaction ends nobody else changes the class, its pupils or its answers. */
    public StoredClass lock(String school, String id) {
        return lockIfThere(school, id).orElseThrow(ClassRepository::unknown);
    }

    Optional<StoredClass> lockIfThere(String school, String id) {
        return database.exists("select from classes where school = ? and id = ? for no key update", school, id)
                ? find(school, id)
                : Optional.empty();
    }

    public StoredClass get(ClassPath path) {
        return get(path.school(), path.id());
    }

    public StoredClass lock(ClassPath path) {
        return lock(path.school(), path.id());
    }

    public Optional<StoredClass> find(String school, String id) {
        String sql = """
                select c.name, c.version, r.room, r.preset from classes c
                left join class_rooms r on (r.school, r.class) = (c.school, c.id)
                where c.school = ? and c.id = ?
                """;
        return database.first(
                        sql,
                        row -> {
                            RoomChoice choice = new RoomChoice(
                                    row.getString(3),
                                    Preset.named(row.getString(4)).orElse(null));
                            boolean chosen = choice.room() != null || choice.preset() != null;
                            return new Head(row.getString(1), row.getLong(2), chosen ? choice : RoomChoice.USUAL);
                        },
                        school,
                        id)
                .map(head -> {
                    List<StoredPupil> pupils = pupils(school, id);
                    Room room = rooms.furnish(school, List.of(head.choice()), pupils.size())
                            .get(0)
                            .room();
                    return new StoredClass(school, id, head.name(), head.version(), pupils, head.choice(), room);
                });
    }

    private List<StoredPupil> pupils(String school, String id) {
        Set<String> answered = surveys.whoAnswered(school, id);
        String sql =
                "select id, name, group_name from pupils where school = ? and class = ? and left_at is null order by position, id";
        return database.list(
                sql,
                row -> new StoredPupil(
                        row.getString(1), row.getString(2), row.getString(3), answered.contains(row.getString(1))),
                school,
                id);
    }

    /** Notes a change of pupils or answers, by which charts know that they are out of date. */
    public void raiseVersion(String school, String id) {
        database.update("update classes set version = version + 1 where school = ? and id = ?", school, id);
    }

    void add(String school, String id, String name) {
        database.update("insert into classes (school, id, name) values (?, ?, ?)", school, id, name);
    }

    void rename(String school, String id, String name) {
        database.update("update classes set name = ? where school = ? and id = ?", name, school, id);
    }

    void choose(String school, String id, RoomChoice choice) {
        String sql = """
                insert into class_rooms (school, class, room, preset) values (?, ?, ?, ?)
                on conflict (school, class) do update set room = excluded.room, preset = excluded.preset
                """;
        database.update(sql, school, id, choice.room(), choice.preset());
    }

    public boolean isFromRoster(StoredClass stored) {
        return database.exists(
                "select from classes where school = ? and id = ? and from_roster", stored.school(), stored.id());
    }

    /** The caller's classes that a roster has brought, by name. */
    public List<Joining.RosterClass> fromRoster(Caller caller, String school) {
        String sql = """
                select id, name from classes where school = ? and from_roster and not archived
                    and (? or (school, id) in (select school, class from class_teachers where teacher = any (?)))
                order by lower(name), id
                """;
        return database.list(
                sql,
                row -> new Joining.RosterClass(row.getString(1), row.getString(2)),
                school,
                caller.administers(school),
                caller.accountsAt(school));
    }

    /** Gives a class another's room, unless it has chosen one itself, and the teachers whom an administrator chose. Where
     * every teacher comes along, none is confirmed by that: a teacher picks the new id, and a roster may bring it later. */
    public void inherit(StoredClass from, StoredClass into, boolean everyTeacher) {
        database.update("""
                insert into class_teachers (school, class, teacher, assigned) select school, ?, teacher, not ? from class_teachers
                where school = ? and class = ? and (assigned or ?)
                on conflict (school, class, teacher) do update set assigned = class_teachers.assigned or excluded.assigned
                """, into.id(), everyTeacher, from.school(), from.id(), everyTeacher);
        database.update("""
                insert into class_rooms select school, ?, room, preset from class_rooms
                where school = ? and class = ? on conflict do nothing
                """, into.id(), from.school(), from.id());
    }

    public boolean exists(String school, String id) {
        return database.exists("select from classes where school = ? and id = ?", school, id);
    }

    boolean isArchived(ClassPath path) {
        return database.exists(
                "select from classes where school = ? and id = ? and archived", path.school(), path.id());
    }

    void archive(ClassPath path, boolean archived) {
        database.update(
                "update classes set archived = ?, archived_by_roster = false where school = ? and id = ?",
                archived,
                path.school(),
                path.id());
    }

    List<String> justMade(String school, String name) {
        return database.list(
                "select id from classes where school = ? and name = ? and not archived and created_at > now() - interval '10 minutes'",
                row -> row.getString(1),
                school,
                name);
    }

    private static RuntimeException unknown() {
        return Problems.notFound("This school has no such class. Check the id.");
    }

    /** Gives a class its twin's shares, and the twin's lessons unless the timetable has lessons for it already. */
    public void takeOver(StoredClass from, StoredClass into) {
        database.update("""
                insert into class_shares select school, ?, account, access, until from class_shares
                where school = ? and class = ? on conflict do nothing
                """, into.id(), from.school(), from.id());
        database.update("""
                update lessons set class = ? where school = ? and class = ?
                    and not exists (select from lessons l where (l.school, l.class) = (lessons.school, ?) and not l.from_roster)
                """, into.id(), from.school(), from.id(), into.id());
        database.update("""
                delete from lessons where school = ? and class = ? and from_roster
                    and exists (select from lessons l where (l.school, l.class) = (lessons.school, lessons.class) and not l.from_roster)
                """, into.school(), into.id());
    }
}
