package org.deskmates.survey.school.teachers;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.deskmates.model.WireName;
import org.deskmates.survey.platform.access.Access;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.ClassPath;
import org.jspecify.annotations.Nullable;

/** The colleagues with whom classes are shared. */
@Singleton
class ShareRepository {
    private final Database database;

    ShareRepository(Database database) {
        this.database = database;
    }

    record Row(String account, Access access, @Nullable LocalDate until) {}

    /** Those that have not run out. */
    List<Row> of(String school, String classId) {
        return database.list(
                "select account, access, until from class_shares where school = ? and class = ? and (until < current_date) is not true order by 1",
                row -> new Row(
                        row.getString(1),
                        WireName.parse(Access.class, row.getString(2)).orElseThrow(),
                        row.getObject(3, LocalDate.class)),
                school,
                classId);
    }

    /** The classes of a school that any of these accounts teaches, or has been given. */
    List<String> classesOf(String school, Set<String> accounts) {
        return database.list("""
                select class from class_teachers where school = ? and teacher = any (?)
                union select class from class_shares where school = ? and account = any (?) and (until < current_date) is not true
                """, row -> row.getString(1), school, accounts, school, accounts);
    }

    void add(ClassPath path, Row share) {
        database.update(
                "insert into class_shares values (?, ?, ?, ?, ?)",
                path.school(),
                path.id(),
                share.account(),
                share.access(),
                share.until());
    }

    boolean remove(ClassPath path, Set<String> accounts) {
        return database.update(
                        "delete from class_shares where school = ? and class = ? and account = any (?)",
                        path.school(),
                        path.id(),
                        accounts)
                > 0;
    }

    void forgetEnded() {
        database.update("delete from class_shares where until < current_date");
    }
}
