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

    /** Returns whether any stored class had the pupil. */
    boolean deletePupil(String school, String pupil) {
        database.update(
                "update classes set version = version + 1 where (school, id) in (select school, class from pupils where school = ? and id = ?)",
                school,
                pupil);
        return database.update("delete from pupils where school = ? and id = ?", school, pupil) > 0;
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

    List<String> runningPlans(LayoutKey key) {
        return database.list(
                "select id from plans where school = ? and class = ? and room = ? and status < ?",
                row -> row.getString(1),
                key.school(),
                key.classId(),
                key.room(),
                PlanStatus.DONE.ordinal());
    }

    void deleteDeadLetters(Collection<String> keys) {
        database.update("delete from dead_letters where key = any (?)", keys);
    }
}
