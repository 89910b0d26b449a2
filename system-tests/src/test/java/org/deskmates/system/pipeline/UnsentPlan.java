package org.deskmates.system.pipeline;

import java.time.Duration;
import java.util.UUID;
import org.deskmates.system.harness.Rows;

/** Makes a queued plan that has no event on any topic, which no request can do. */
final class UnsentPlan {
    private UnsentPlan() {}

    /** Copies a plan as if it had been sent that long ago, and gives the copy's id. */
    static String copyOf(String plan, Duration age) {
        String copy = UUID.randomUUID().toString();
        String sql = """
                insert into plans (id, school, class, room, revision, draft, request, names, sent_at)
                select ?, school, class, room, revision + 1, draft, request, names, now() - ?::interval
                from plans where id = ?
                """;
        Rows.run(sql, copy, age.toString(), plan);
        return copy;
    }
}
