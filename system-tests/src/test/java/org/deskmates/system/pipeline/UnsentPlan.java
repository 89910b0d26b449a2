package org.deskmates.system.pipeline;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;
import org.deskmates.system.harness.Stack;

/** Makes a queued plan that has no event on any topic, which no request can do. */
final class UnsentPlan {
    private UnsentPlan() {}

    /** Copies a plan as if it had been sent that long ago, and gives the copy's id. */
    static String copyOf(Stack stack, String plan, Duration age) throws SQLException {
        String copy = UUID.randomUUID().toString();
        String sql = """
                insert into plans (id, school, class, room, revision, draft, request, names, sent_at)
                select ?, school, class, room, revision + 1, draft, request, names, now() - ?::interval
                from plans where id = ?
                """;
        try (Connection database = stack.database();
                PreparedStatement insert = database.prepareStatement(sql)) {
            insert.setString(1, copy);
            insert.setString(2, age.toString());
            insert.setString(3, plan);
            insert.executeUpdate();
        }
        return copy;
    }
}
