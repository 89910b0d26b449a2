package org.deskmates.survey.classes;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.deskmates.model.Choice;
import org.deskmates.model.Question;
import org.deskmates.model.Room;
import org.deskmates.model.WireName;
import org.deskmates.survey.access.Caller;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.rest.Problems;
import org.deskmates.survey.rooms.Preset;
import org.deskmates.survey.rooms.RoomRepository;
import org.deskmates.survey.rooms.SavedRoom;

/** The stored classes. */
@Singleton
public class ClassRepository {
    private record Head(String name, long version, RoomChoice choice) {}

    private final Database database;
    private final RoomRepository rooms;

    ClassRepository(Database database, RoomRepository rooms) {
        this.database = database;
        this.rooms = rooms;
    }

    /** Refuses with 404 where there is no such class. */
    public StoredClass get(String school, String id) {
        return find(school, id).orElseThrow(() -> Problems.notFound("This school has no such class. Check the id."));
    }

    /** As {@link #get}, and until the transaction ends nobody else changes the class, its pupils or its answers. */
    public StoredClass lock(String school, String id) {
        database.exists("select from classes where school = ? and id = ? for no key update", school, id);
        return get(school, id);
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
                    Room room = room(school, head.choice(), pupils.size());
                    return new StoredClass(school, id, head.name(), head.version(), pupils, head.choice(), room);
                });
    }

    private Room room(String school, RoomChoice choice, int pupils) {
        return Optional.ofNullable(choice.room())
                .flatMap(id -> rooms.find(school, id))
                .map(SavedRoom::room)
                .orElseGet(() -> Optional.ofNullable(choice.preset())
                        .orElse(Preset.PAIRS)
                        .room(pupils));
    }

    private List<StoredPupil> pupils(String school, String id) {
        String sql = """
                select p.id, p.name, p.group_name, a.pupil is not null from pupils p
                left join answers a on (a.school, a.class, a.pupil) = (p.school, p.class, p.id)
                where p.school = ? and p.class = ? and p.left_at is null order by p.position, p.id
                """;
        return database.list(
                sql,
                row -> new StoredPupil(row.getString(1), row.getString(2), row.getString(3), row.getBoolean(4)),
                school,
                id);
    }

    /** Who chose whom, in a fixed order. They fit the pupils of a class that was locked first. */
    public List<Choice> choices(String school, String id) {
        String sql = """
                select from_pupil, to_pupil, question, points from choices c where school = ? and class = ?
                and not exists (select from pupils p where (p.school, p.class) = (c.school, c.class)
                    and p.id in (from_pupil, to_pupil) and left_at is not null)
                order by from_pupil, question, points desc, to_pupil
                """;
        return database.list(
                sql,
                row -> new Choice(row.getString(1), row.getString(2), question(row.getString(3)), row.getInt(4)),
                school,
                id);
    }

    public static Question question(String stored) {
        return WireName.parse(Question.class, stored).orElseThrow();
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

    boolean isFromRoster(StoredClass stored) {
        return database.exists(
                "select from classes where school = ? and id = ? and from_roster", stored.school(), stored.id());
    }

    /** The caller's classes that a roster has brought, by name. */
    List<Joining.RosterClass> fromRoster(Caller caller, String school) {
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

    /** Gives a class the teachers whom an administrator gave another, and its room unless it has chosen one itself. */
    void inherit(StoredClass from, StoredClass into) {
        database.update("""
                insert into class_teachers (school, class, teacher, assigned) select school, ?, teacher, true from class_teachers
                where school = ? and class = ? and assigned on conflict do nothing
                """, into.id(), from.school(), from.id());
        database.update("""
                insert into class_rooms select school, ?, room, preset from class_rooms
                where school = ? and class = ? on conflict do nothing
                """, into.id(), from.school(), from.id());
    }
}
