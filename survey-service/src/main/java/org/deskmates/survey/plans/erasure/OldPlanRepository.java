package org.deskmates.survey.plans.erasure;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.deskmates.survey.plans.PlanStatus;
import org.deskmates.survey.platform.db.Database;

/** The plans that have ended and that no chart has published: drafts, failures, and what was sent from outside. */
@Singleton
class OldPlanRepository {
    private static final int DONE = PlanStatus.DONE.ordinal();
    private static final int FAILED = PlanStatus.FAILED.ordinal();

    record OldPlan(Instant createdAt, String id) {
        static final OldPlan BEFORE_ALL = new OldPlan(Instant.EPOCH, "");
    }

    private final Database database;

    OldPlanRepository(Database database) {
        this.database = database;
    }

    /** The oldest first. */
    List<OldPlan> after(OldPlan last, Instant madeBefore, int most) {
        String sql = """
                select created_at, id from plans
                where (status = %d or (status = %d and (draft or from_outside))) and (created_at, id) > (?, ?) and created_at < ?
                order by created_at, id limit ?
                """.formatted(FAILED, DONE);
        return database.list(
                sql,
                row -> new OldPlan(row.getTimestamp(1).toInstant(), row.getString(2)),
                last.createdAt(),
                last.id(),
                madeBefore,
                most);
    }

    /** Spares each key's current layout, the plans that were sent since that time, and what another has locked. */
    int delete(Collection<String> ids, Instant sentBefore) {
        String sql = """
                delete from plans where id = any (array(
                    select id from plans p where id = any (?) and sent_at < ? and not exists (
                        select from layouts l where (l.school, l.class, l.current_plan) = (p.school, p.class, p.id) offset 0)
                    for update skip locked))
                """;
        return database.update(sql, ids, sentBefore);
    }
}
