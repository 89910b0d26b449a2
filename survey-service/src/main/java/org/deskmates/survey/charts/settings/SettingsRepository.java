package org.deskmates.survey.charts.settings;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.deskmates.model.Aim;
import org.deskmates.model.Change;
import org.deskmates.model.Pairing;
import org.deskmates.model.Rule;
import org.deskmates.model.WireName;
import org.deskmates.survey.plans.layouts.Enrolment;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.classes.Belongings;
import org.deskmates.survey.school.classes.StoredClass;

/** Each class's settings, and the version that guards them and the seats. Write with the class locked. */
@Singleton
public class SettingsRepository implements Belongings.Counter {

    public record Versioned(long version, ChartSettings settings) {}

    private final Database database;

    SettingsRepository(Database database) {
        this.database = database;
    }

    public Versioned of(StoredClass stored) {
        List<Rule> rules = rules(stored);
        return database.first(
                        "select version, aim, change, pairing from charts where school = ? and class = ?",
                        row -> new Versioned(
                                row.getLong(1),
                                new ChartSettings(
                                        constant(Aim.class, row.getString(2)),
                                        constant(Change.class, row.getString(3)),
                                        constant(Pairing.class, row.getString(4)),
                                        rules)),
                        stored.school(),
                        stored.id())
                .orElse(new Versioned(0, ChartSettings.DEFAULT));
    }

    private List<Rule> rules(StoredClass stored) {
        Set<String> present = stored.names().keySet();
        return withLeavers(stored).stream()
                .flatMap(rule -> rule.among(present).rule().stream())
                .toList();
    }

    private List<FlatRule> withLeavers(StoredClass stored) {
        String sql = """
                select r.type, array_agg(p.pupil order by p.position), r.seat_rows, r.seat_column from chart_rules r
                join chart_rule_pupils p on (p.school, p.class, p.rule) = (r.school, r.class, r.position)
                where r.school = ? and r.class = ? group by r.school, r.class, r.position order by r.position
                """;
        return database.list(sql, SettingsRepository::rule, stored.school(), stored.id());
    }

    @Override
    public Belongings of(List<Enrolment> leavers) {
        String sql = "select count(distinct (school, class, rule)) from chart_rule_pupils join " + Enrolment.TABLE
                + " using (school, class, pupil)";
        return new Belongings(0, 0, database.number(sql, Enrolment.columns(leavers)));
    }

    /** The rules that name a pupil, each with that pupil alone. */
    public List<FlatRule> naming(String school, String classId, String pupil) {
        String sql = """
                select r.type, array[p.pupil], r.seat_rows, r.seat_column from chart_rules r
                join chart_rule_pupils p on (p.school, p.class, p.rule) = (r.school, r.class, r.position)
                where (p.school, p.class, p.pupil) = (?, ?, ?) order by r.position
                """;
        return database.list(sql, SettingsRepository::rule, school, classId, pupil);
    }

    private static FlatRule rule(ResultSet row) throws SQLException {
        return new FlatRule(
                constant(FlatRule.Kind.class, row.getString(1)),
                List.of((String[]) row.getArray(2).getArray()),
                List.of((Integer[]) row.getArray(3).getArray()),
                row.getObject(4, Integer.class));
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String stored) {
        return WireName.parse(type, stored).orElseThrow();
    }

    /** Notes a change, and returns the new version. */
    public long raiseVersion(StoredClass stored) {
        String sql = """
                insert into charts (school, class, version, aim, change, pairing) values (?, ?, 1, ?, ?, ?)
                on conflict (school, class) do update set version = charts.version + 1 returning version
                """;
        ChartSettings first = ChartSettings.DEFAULT;
        return database.number(sql, stored.school(), stored.id(), first.aim(), first.change(), first.pairing());
    }

    public void save(StoredClass stored, ChartSettings settings) {
        raiseVersion(stored);
        database.update(
                "update charts set aim = ?, change = ?, pairing = ? where school = ? and class = ?",
                settings.aim(),
                settings.change(),
                settings.pairing(),
                stored.school(),
                stored.id());
        List<FlatRule> rules = FlatRule.keepingLeavers(
                settings.rules(), withLeavers(stored), stored.names().keySet());
        database.update("delete from chart_rules where school = ? and class = ?", stored.school(), stored.id());
        for (int position = 0; position < rules.size(); position++) {
            add(stored, position, rules.get(position));
        }
    }

    private void add(StoredClass stored, int position, FlatRule rule) {
        String sql = """
                with rule as (insert into chart_rules values (?, ?, ?, ?, ?::integer[], ?) returning *)
                insert into chart_rule_pupils (school, class, rule, position, pupil)
                select school, class, rule.position, named.position, pupil
                from rule, unnest(?) with ordinality as named (pupil, position)
                """;
        database.update(
                sql, stored.school(), stored.id(), position, rule.kind(), rule.rows(), rule.column(), rule.pupils());
    }
}
