package org.deskmates.survey.plans.outbox;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.deskmates.survey.plans.PlanStatus;
import org.deskmates.survey.platform.db.Database;

/** A school's plans that have not ended, as a queue. A plan that was accepted later has a higher position. */
@Singleton
public class UnfinishedPlans {
    private final Database database;

    UnfinishedPlans(Database database) {
        this.database = database;
    }

    public long position(String id) {
        return database.number("select position from plans where id = ?", id);
    }

    /** The position of the first plan that has at least so many plans, or bytes, between a position and itself. */
    public Optional<Long> firstBehind(String school, long from, int plans, int bytes) {
        String sql = """
                select position from (
                    select position, row_number() over queue - 1 as plans, sum(size) over queue - size as bytes
                    from (select position, octet_length(request) as size from plans
                          where school = ? and status < %d and position >= ? order by position limit ?) oldest
                    window queue as (order by position)) ahead
                where plans >= ? or bytes >= ? order by position limit 1
                """.formatted(PlanStatus.DONE.ordinal());
        return database.first(sql, row -> row.getLong(1), school, from, plans + 1, plans, bytes);
    }
}
