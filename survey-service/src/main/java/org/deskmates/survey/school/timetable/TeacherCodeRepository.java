package org.deskmates.survey.school.timetable;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.deskmates.survey.platform.db.Database;
import org.jspecify.annotations.Nullable;

/** The table of the accounts that teachers' codes stand for. */
@Singleton
class TeacherCodeRepository {
    record Use(String code, @Nullable String account, int lessons) {}

    private final Database database;

    TeacherCodeRepository(Database database) {
        this.database = database;
    }

    /** Every code that has lessons or an account, in order. A period with several classes counts once. */
    List<Use> uses(String school, String after, int most) {
        String sql = """
                select code, account, coalesce(periods, 0)
                from (select code, count(distinct (day, period)) as periods from timetable, unnest(teachers) code
                      where school = ? group by code) taught
                full join (select code, account from teacher_codes where school = ?) matched using (code)
                where code > ? order by code limit ?
                """;
        return database.list(
                sql, row -> new Use(row.getString(1), row.getString(2), row.getInt(3)), school, school, after, most);
    }

    /** Also keeps others from changing the school's codes until the transaction ends. */
    Map<String, String> holdAccounts(String school) {
        database.lock("teacher codes " + school);
        return database.map(
                "select code, account from teacher_codes where school = ?",
                row -> row.getString(1),
                row -> row.getString(2),
                school);
    }

    void put(String school, String code, String account) {
        database.update(
                "insert into teacher_codes values (?, ?, ?) on conflict (school, code) do update set account = excluded.account",
                school,
                code,
                account);
    }

    void remove(String school, String code) {
        database.update("delete from teacher_codes where school = ? and code = ?", school, code);
    }
}
