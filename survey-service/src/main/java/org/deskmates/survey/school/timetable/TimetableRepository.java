package org.deskmates.survey.school.timetable;

import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.survey.platform.db.Database;
import org.jspecify.annotations.Nullable;

/** The table of each school's lessons. */
@Singleton
public class TimetableRepository {
    record Stored(long id, LessonRow lesson, boolean fromRoster) {}

    /** A class or room that has lessons. */
    public record InUse(String id, String name) {}

    private final Database database;

    TimetableRepository(Database database) {
        this.database = database;
    }

    /** Those that a timetable can name. None of them can be erased until the transaction ends. */
    List<NameIndex.Named> holdClasses(String school) {
        return database.list(
                "select id, name from classes where school = ? and not archived order by id for key share",
                row -> new NameIndex.Named(row.getString(1), row.getString(2)),
                school);
    }

    List<Stored> of(String school) {
        return database.list(
                "select * from lessons where school = ?",
                row -> new Stored(
                        row.getLong("id"),
                        new LessonRow(
                                row.getString("class"),
                                row.getString("subject"),
                                List.of((String[]) row.getArray("teachers").getArray()),
                                row.getString("room"),
                                row.getInt("day"),
                                row.getInt("period"),
                                row.getBoolean("whole")),
                        row.getBoolean("from_roster")),
                school);
    }

    void remove(List<Long> ids) {
        if (!ids.isEmpty()) {
            database.update("delete from lessons where id = any (?::bigint[])", ids);
        }
    }

    void add(String school, List<LessonRow> lessons, boolean fromRoster) {
        database.updateEach(
                "insert into lessons (school, class, subject, teachers, room, day, period, whole, from_roster) values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                lessons,
                one -> new @Nullable Object[] {
                    school,
                    one.classId(),
                    one.subject(),
                    one.teachers(),
                    one.room(),
                    one.day(),
                    one.period(),
                    one.whole(),
                    fromRoster
                });
    }

    public List<InUse> classesInUse(String school) {
        return database.list(
                "select id, name from classes where school = ? and id in (select class from timetable where school = ?) order by lower(name), id",
                row -> new InUse(row.getString(1), row.getString(2)),
                school,
                school);
    }

    public List<InUse> roomsInUse(String school) {
        return database.list(
                "select id, name from rooms where school = ? and id in (select room from timetable where school = ?) order by lower(name), id",
                row -> new InUse(row.getString(1), row.getString(2)),
                school,
                school);
    }

    public boolean hasImported(String school) {
        return database.exists("select from lessons where school = ? and not from_roster limit 1", school);
    }
}
