package org.deskmates.survey.charts.settings;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.deskmates.model.Rule;
import org.deskmates.model.WireName;
import org.deskmates.survey.plans.layouts.Enrolment;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.Belongings;
import org.deskmates.survey.school.classes.StoredClass;

/** The rules of each chart, and those of its class. Write with the class locked. */
@Singleton
public class RuleRepository implements Belongings.Counter {
    private final Database database;

    RuleRepository(Database database) {
        this.database = database;
    }

    /** In place of a chart's id, for the rules that hold in all of a class's charts. */
    public static final String OF_CLASS = "";

    /** Without the pupils who have left. */
    public List<Rule> of(StoredClass stored, String chart) {
        Set<String> present = stored.names().keySet();
        return withLeavers(stored, chart).stream()
                .flatMap(rule -> rule.among(present).rule().stream())
                .toList();
    }

    private List<FlatRule> withLeavers(StoredClass stored, String chart) {
        String sql = """
                select r.type, array_agg(p.pupil order by p.position), r.seat_rows, r.seat_column from chart_rules r
                join chart_rule_pupils p on (p.school, p.class, p.chart, p.rule) = (r.school, r.class, r.chart, r.position)
                where (r.school, r.class, r.chart) = (?, ?, ?) group by r.school, r.class, r.chart, r.position order by r.position
                """;
        return database.list(sql, RuleRepository::rule, stored.school(), stored.id(), chart);
    }

    /** The rules that name a pupil, in any chart, each with that pupil alone. */
    public List<FlatRule> naming(String school, String classId, String pupil) {
        String sql = """
                select r.type, array[p.pupil], r.seat_rows, r.seat_column from chart_rules r
                join chart_rule_pupils p on (p.school, p.class, p.chart, p.rule) = (r.school, r.class, r.chart, r.position)
                where (p.school, p.class, p.pupil) = (?, ?, ?) order by r.chart, r.position
                """;
        return database.list(sql, RuleRepository::rule, school, classId, pupil);
    }

    @Override
    public Belongings of(List<Enrolment> leavers) {
        String sql = "select count(distinct (school, class, chart, rule)) from chart_rule_pupils join "
                + Enrolment.TABLE + " using (school, class, pupil)";
        return new Belongings(0, 0, database.number(sql, Enrolment.columns(leavers)));
    }

    private static FlatRule rule(ResultSet row) throws SQLException {
        return new FlatRule(
                WireName.parse(FlatRule.Kind.class, row.getString(1)).orElseThrow(),
                List.of((String[]) row.getArray(2).getArray()),
                List.of((Integer[]) row.getArray(3).getArray()),
                row.getObject(4, Integer.class));
    }

    public void save(StoredClass stored, String chart, List<Rule> wanted) {
        List<FlatRule> rules = FlatRule.keepingLeavers(
                wanted, withLeavers(stored, chart), stored.names().keySet());
        remove(stored, chart);
        String sql = """
                with rule as (
                    insert into chart_rules (school, class, chart, position, type, seat_rows, seat_column)
                    values (?, ?, ?, ?, ?, ?::integer[], ?) returning *)
                insert into chart_rule_pupils (school, class, chart, rule, position, pupil)
                select school, class, chart, rule.position, named.position, pupil
                from rule, unnest(?) with ordinality as named (pupil, position)
                """;
        for (int position = 0; position < rules.size(); position++) {
            FlatRule rule = rules.get(position);
            database.update(
                    sql,
                    stored.school(),
                    stored.id(),
                    chart,
                    position,
                    rule.kind(),
                    rule.rows(),
                    rule.column(),
                    rule.pupils());
        }
    }

    public void remove(StoredClass stored, String chart) {
        database.update(
                "delete from chart_rules where (school, class, chart) = (?, ?, ?)",
                stored.school(),
                stored.id(),
                chart);
    }
}
