package org.deskmates.survey.classes;

import jakarta.inject.Singleton;
import org.deskmates.survey.db.Database;

/** The pupils of the stored classes. */
@Singleton
class PupilRepository {
    private final Database database;

    PupilRepository(Database database) {
        this.database = database;
    }

    void append(StoredClass to, StoredPupil pupil) {
        String sql = """
                insert into pupils (school, class, id, name, group_name, position)
                select ?, ?, ?, ?, ?, coalesce(max(position), 0) + 1 from pupils where school = ? and class = ?
                """;
        database.update(sql, to.school(), to.id(), pupil.id(), pupil.name(), pupil.group(), to.school(), to.id());
    }

    void change(StoredClass in, StoredPupil pupil) {
        String sql = "update pupils set name = ?, group_name = ? where school = ? and class = ? and id = ?";
        database.update(sql, pupil.name(), pupil.group(), in.school(), in.id(), pupil.id());
    }

    void remove(StoredClass from, String id) {
        database.update("delete from pupils where school = ? and class = ? and id = ?", from.school(), from.id(), id);
    }

    boolean belongsToAnother(String school, String id, String name) {
        // A pupil who was removed from their class lives on in its plans.
        String sql = """
                select from (values (?, ?, ?)) as wanted (school, id, name)
                where exists (select from pupils p where (p.school, p.id) = (wanted.school, wanted.id)
                              and lower(p.name) <> lower(wanted.name))
                   or exists (select from plans p where p.school = wanted.school and strpos(p.names, wanted.id) > 0
                              and lower(p.names::jsonb -> 'byId' ->> wanted.id) <> lower(wanted.name))
                """;
        return database.exists(sql, school, id, name);
    }
}
