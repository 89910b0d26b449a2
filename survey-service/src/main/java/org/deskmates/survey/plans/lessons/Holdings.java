package org.deskmates.survey.plans.lessons;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.deskmates.events.LessonsPublished;
import org.deskmates.events.Seating;
import org.deskmates.json.Json;
import org.deskmates.model.Layout;
import org.deskmates.model.Publication;
import org.deskmates.survey.plans.Plan;
import org.deskmates.survey.plans.PlanRepository;
import org.deskmates.survey.plans.PlanStatus;
import org.deskmates.survey.platform.db.Database;

/** Which of a chart's publications holds on a day: of those whose dates include it, the last published. A plan that was
 * sent from outside is no chart's publication. */
@Singleton
public class Holdings {
    private final Database database;

    Holdings(Database database) {
        this.database = database;
    }

    private static final String PUBLISHED =
            "not draft and status = " + PlanStatus.DONE.ordinal() + " and not from_outside";

    /**
     * The publications of the chart {@code w} that may hold from its day on: those with a last day that has not passed,
     * and those without one, back to the last that had begun by then.
     */
    private static final String NOT_OVER =
            """
            select id, position, valid_from, valid_until from plans where %1$s and valid_until >= w.day
            union all
            select id, position, valid_from, valid_until from plans where %1$s and valid_until is null and position >= coalesce((
                select position from plans where %1$s and valid_until is null and (valid_from > w.day) is not true
                order by position desc limit 1), 0)
            """.formatted("(school, class, chart) = (w.school, w.class, w.chart) and " + PUBLISHED);

    public record ChartDay(String classId, String chart, LocalDate day) {}

    public record Holding(String plan, Layout layout) {}

    /** In one query. A chart for which none holds is missing. */
    public Map<ChartDay, Holding> on(String school, Collection<ChartDay> wanted) {
        String sql = """
                select w.class, w.chart, w.day, p.id, p.seating
                from (select *, ?::text as school
                      from unnest(?::text[], ?::text[], ?::text[]::date[]) as asked (class, chart, day)) w,
                    lateral (select id, seating from plans where id = (
                        select id from (%s) not_over where (valid_from > w.day) is not true order by position desc limit 1)
                    offset 0) p
                """.formatted(NOT_OVER);
        List<ChartDay> days = wanted.stream().distinct().toList();
        return database.map(
                sql,
                row -> new ChartDay(row.getString(1), row.getString(2), row.getObject(3, LocalDate.class)),
                row -> new Holding(
                        row.getString(4),
                        Json.read(row.getString(5), Seating.class).layout()),
                school,
                days.stream().map(ChartDay::classId).toList(),
                days.stream().map(ChartDay::chart).toList(),
                days.stream().map(ChartDay::day).toList());
    }

    /** By chart, those that hold on this day or a later one, the last published first. */
    public Map<String, List<LessonsPublished.Seats>> from(String school, String classId, LocalDate day) {
        String sql = """
                with recursive w (day, school, class, chart) as (
                    select ?::date, ?::text, ?::text, ''::text
                    union all
                    select day, school, class, (
                        select min(chart) from plans where (school, class) = (w.school, w.class) and chart > w.chart and %s)
                    from w where chart is not null),
                dated as (
                    select id, chart, position, daterange(valid_from, valid_until, '[]') * daterange(day, null) as days
                    from w, lateral (%s) not_over),
                ranked as (
                    select id, days, range_agg(days) over (partition by chart order by position desc
                        rows between unbounded preceding and 1 preceding) as taken from dated)
                select * from plans where id = any (array(
                    select id from ranked where not isempty(days) and (taken @> days) is not true))
                order by position desc
                """.formatted(PUBLISHED, NOT_OVER);
        return database
                .list(
                        sql,
                        row -> Map.entry(row.getString("chart"), seats(PlanRepository.plan(row))),
                        day,
                        school,
                        classId)
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private static LessonsPublished.Seats seats(Plan plan) {
        Publication dates = plan.request().publication();
        return new LessonsPublished.Seats(
                plan.id(),
                plan.request().room(),
                dates.validFrom(),
                dates.validUntil(),
                Objects.requireNonNull(plan.seating()).layout().seats());
    }
}
