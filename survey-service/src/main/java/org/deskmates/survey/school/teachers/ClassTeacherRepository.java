package org.deskmates.survey.school.teachers;

import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.survey.platform.db.Database;

/** The table of each class's teachers. A class may be stored here, or be known only from its plans. */
@Singleton
public class ClassTeacherRepository {
    /**
     * One id of a teacher.
     *
     * @param confirmed by the roster or an administrator; otherwise they were only the first to use the class's id
     */
    public record Teaching(String account, boolean fromRoster, boolean confirmed) {}

    private final Database database;

    ClassTeacherRepository(Database database) {
        this.database = database;
    }

    public List<Teaching> of(String school, String classId) {
        return database.list(
                "select teacher, from_roster, from_roster or assigned from class_teachers where school = ? and class = ? order by 1",
                row -> new Teaching(row.getString(1), row.getBoolean(2), row.getBoolean(3)),
                school,
                classId);
    }

    /** Keeps others from claiming the class or changing its teachers until the transaction ends. */
    public void lock(String school, String classId) {
        database.lock("class " + school + " " + classId);
    }

    void claim(String school, String classId, String subject) {
        database.update(
                "insert into class_teachers (school, class, teacher) values (?, ?, ?)", school, classId, subject);
    }

    public void assign(String school, String classId, String account) {
        String sql = """
                insert into class_teachers (school, class, teacher, assigned) values (?, ?, ?, true)
                on conflict (school, class, teacher) do update set assigned = true
                """;
        database.update(sql, school, classId, account);
    }

    public void remove(String school, String classId, String account) {
        database.update(
                "delete from class_teachers where school = ? and class = ? and teacher = ?", school, classId, account);
    }
}
