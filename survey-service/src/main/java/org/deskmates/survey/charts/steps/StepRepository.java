package org.deskmates.survey.charts.steps;

import jakarta.inject.Singleton;
import java.util.List;
import org.deskmates.model.Seat;
import org.deskmates.model.WireName;
import org.deskmates.survey.plans.PlanStatus;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.StoredClass;

/** The states that each class's chart has been in. Write with the class locked. */
@Singleton
public class StepRepository {

    private static final int KEPT = 100;

    /** A plan's layout with edits laid over it. */
    public record Step(long number, String plan, PlanStatus status, boolean answersChanged) {}

    private final Database database;

    StepRepository(Database database) {
        this.database = database;
    }

    /** The newest first. */
    public List<Step> of(StoredClass stored) {
        String sql = """
                select s.number, s.plan, p.status, p.answers_changed from chart_steps s join plan_states p on p.id = s.plan
                where s.school = ? and s.class = ? order by s.number desc
                """;
        return database.list(
                sql,
                row -> new Step(
                        row.getLong(1),
                        row.getString(2),
                        WireName.parse(PlanStatus.class, row.getString(3)).orElseThrow(),
                        row.getBoolean(4)),
                stored.school(),
                stored.id());
    }

    public List<Edit> edits(StoredClass stored, Step step) {
        return database.list(
                "select pupil, seat_row, seat_column, locked from chart_edits where school = ? and class = ? and step = ?",
                row -> new Edit(row.getString(1), new Seat(row.getInt(2), row.getInt(3)), row.getBoolean(4)),
                stored.school(),
                stored.id(),
                step.number());
    }

    /** Adds a step, and forgets the oldest of a long trail. */
    public void add(StoredClass stored, long number, String plan, List<Edit> edits) {
        String add = """
                with step as (insert into chart_steps values (?, ?, ?, ?) returning school, class, number)
                insert into chart_edits select * from step, unnest(?, ?::integer[], ?::integer[], ?::boolean[])
                """;
        database.update(
                add,
                stored.school(),
                stored.id(),
                number,
                plan,
                edits.stream().map(Edit::pupil).toList(),
                edits.stream().map(edit -> edit.seat().row()).toList(),
                edits.stream().map(edit -> edit.seat().column()).toList(),
                edits.stream().map(Edit::locked).toList());
        String trim = """
                delete from chart_steps where (school, class, number) in (
                    select school, class, number from chart_steps where school = ? and class = ?
                    order by number desc offset ?)
                """;
        database.update(trim, stored.school(), stored.id(), KEPT);
    }

    public void dropAfter(StoredClass stored, long number) {
        database.update(
                "delete from chart_steps where school = ? and class = ? and number > ?",
                stored.school(),
                stored.id(),
                number);
    }
}
