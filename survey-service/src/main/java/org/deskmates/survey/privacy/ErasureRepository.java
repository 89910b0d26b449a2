package org.deskmates.survey.privacy;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import org.deskmates.json.Json;
import org.deskmates.model.LayoutKey;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.plans.PlanStatus;
import org.jspecify.annotations.Nullable;

/** The statements of an erasure. Whatever else is stored of a pupil, class or school goes with its row by cascade. */
@Singleton
class ErasureRepository {
    private final Database database;

    ErasureRepository(Database database) {
        this.database = database;
    }

    /** Deletes the pupil from one class or, without one, from all. Returns whether any had them. */
    boolean deletePupil(String school, @Nullable String classId, String pupil) {
        String which = "pupils where school = ? and class = coalesce(?, class) and id = ?";
        database.update(
                "update classes set version = version + 1 where (school, id) in (select school, class from " + which
                        + ")",
                school,
                classId,
                pupil);
        return database.update("delete from " + which, school, classId, pupil) > 0;
    }

    /** Deletes a class, or without one the school, and returns whether there was any. */
    boolean deleteClasses(String school, @Nullable String classId) {
        int rows = database.update("delete from classes where school = ? and id = coalesce(?, id)", school, classId)
                + database.update(
                        "delete from class_teachers where school = ? and class = coalesce(?, class)", school, classId);
        return rows + (classId == null ? database.update("delete from schools where id = ?", school) : 0) > 0;
    }

    boolean deletePlans(String school, @Nullable String classId) {
        return database.update("delete from plans where school = ? and class = coalesce(?, class)", school, classId)
                > 0;
    }

    /** Keeps the follower from finishing a plan between reading and rewriting it. */
    void lockPlans(Collection<String> ids) {
        database.exists("select from plans where id = any (?) for update", ids);
    }

    void deletePlan(String id) {
        database.update("delete from plans where id = ?", id);
    }

    void rewrite(Plan plan) {
        database.update(
                "update plans set request = ?, names = ?, seating = ?, problem = ? where id = ?",
                Json.text(plan.request()),
                Json.text(new PlanRepository.Names(plan.names())),
                plan.seating() == null ? null : Json.text(plan.seating()),
                plan.problem() == null ? null : Json.text(plan.problem()),
                plan.id());
    }

    List<String> runningPlans(String key) {
        record Running(String id, LayoutKey key) {}
        String sql = """
                select p.id, school, class, p.room from layouts l join plans p using (school, class)
                where l.key = ? and p.status < ?
                """;
        return database
                .list(
                        sql,
                        row -> new Running(
                                row.getString(1), new LayoutKey(row.getString(2), row.getString(3), row.getString(4))),
                        key,
                        PlanStatus.DONE.ordinal())
                .stream()
                .filter(plan -> plan.key().toString().equals(key))
                .map(Running::id)
                .toList();
    }
}
