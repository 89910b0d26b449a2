package org.deskmates.system.harness;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** The shared stack's database, to fill it quickly and to see what it holds. */
public final class Rows {
    private Rows() {}

    /** Classes {@code c1}, {@code c2}, ... of made-up pupils {@code SCHOOL-c1-p1}, ... who each chose the next. */
    public static void addClasses(String school, int classes, int pupils) {
        run("insert into schools values (?, ?)", school, "School " + school);
        run(
                "insert into classes (school, id, name) select ?, 'c' || n, 'Class of ' || ? || ' ' || n from generate_series(1, ?) n",
                school,
                school,
                classes);
        run("""
                insert into pupils (school, class, id, name, position)
                select school, id, school || '-' || id || '-p' || n, 'Name ' || school || '-' || id || '-' || n || '.', n
                from classes, generate_series(1, ?) n where school = ?
                """, pupils, school);
        run("insert into answers (school, class, pupil) select school, class, id from pupils where school = ?", school);
        run("""
                insert into choices select school, class, id, school || '-' || class || '-p' || position % ? + 1, 'sit-with', 10
                from pupils where school = ?
                """, pupils, school);
    }

    /** Gives the first column, if the statement has one. */
    public static List<String> run(String sql, Object... values) {
        try (Connection connection = Stack.shared().database();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            List<String> column = new ArrayList<>();
            if (statement.execute()) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        column.add(rows.getString(1));
                    }
                }
            }
            return column;
        } catch (SQLException e) {
            throw new AssertionError(sql, e);
        }
    }
}
