package org.deskmates.survey.charts;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.deskmates.model.Room;
import org.deskmates.survey.classes.StoredClass;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.plans.PlanStatus;
import org.deskmates.survey.rest.Paging;
import org.jspecify.annotations.Nullable;

/** The layouts that were published for a class, from its chart or by any other plan. */
@Singleton
class History {

    private record Entry(long position, String plan) {}

    private final Database database;
    private final PlanRepository plans;

    History(Database database, PlanRepository plans) {
        this.database = database;
        this.plans = plans;
    }

    /** The newest first. */
    Paging.Page<Seated> page(StoredClass stored, Paging paging) {
        Paging.Page<Entry> page =
                paging.page(entries(stored, null, paging.beforePosition(), paging.rows()), Entry::position);
        return new Paging.Page<>(load(page.items()), page.next());
    }

    /** The newest first. */
    List<Seated> latest(StoredClass stored, int most) {
        return load(entries(stored, null, Long.MAX_VALUE, most));
    }

    Optional<Seated> latestIn(StoredClass stored, Room room) {
        return load(entries(stored, room.id(), Long.MAX_VALUE, 1)).stream().findFirst();
    }

    Seated get(StoredClass stored, String id) {
        return plans.findOpenToClass(id)
                .filter(plan -> !plan.isDraft())
                .filter(plan -> plan.request().school().equals(stored.school())
                        && plan.request().classId().equals(stored.id()))
                .flatMap(Seated::of)
                .orElseThrow(Refusal.NOT_IN_HISTORY::exception);
    }

    private List<Entry> entries(StoredClass stored, @Nullable String room, long before, int most) {
        String sql = """
                select position, id from plans
                where school = ? and class = ? and room = coalesce(?, room) and not draft and status = ? and position < ?
                and %s order by position desc limit ?
                """.formatted(PlanRepository.OPEN_TO_CLASS);
        return database.list(
                sql,
                row -> new Entry(row.getLong(1), row.getString(2)),
                stored.school(),
                stored.id(),
                room,
                PlanStatus.DONE.ordinal(),
                before,
                most);
    }

    private List<Seated> load(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> plans.find(entry.plan()).flatMap(Seated::of).stream())
                .toList();
    }
}
