package org.deskmates.benchmarks.pipeline;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.deskmates.benchmarks.Setup;
import org.deskmates.benchmarks.Table;
import org.deskmates.benchmarks.Timings;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.json.Json;

/** The same requests and sweeps on two stacks side by side, one of which has ten times as many plans stored. */
public final class StoredPlans {
    private static final int FEW = 10;
    private static final int MANY = 100;
    private static final String SCHOOL = "/api/v1/schools/s0";
    private static final String CLASS = SCHOOL + "/classes/s0-c0";
    private static final Map<String, String> BUSY_SWEEPS =
            Map.of("DESKMATES_EXPIRY_INTERVAL", "1s", "DESKMATES_PLANS_RETENTION", "P30D");

    private StoredPlans() {}

    public static String report(Setup setup) throws IOException, SQLException, InterruptedException {
        try (RunningStack few = RunningStack.start(BUSY_SWEEPS);
                RunningStack many = RunningStack.start(BUSY_SWEEPS)) {
            Map<String, IntConsumer> onFew = fill(few, FEW, setup);
            Map<String, IntConsumer> onMany = fill(many, MANY, setup);
            Table table = new Table("median ms", plans(few), plans(many), "ratio");
            Map<String, IntConsumer> calls = new LinkedHashMap<>();
            onFew.forEach((name, call) -> {
                calls.put(FEW + name, call);
                calls.put(MANY + name, onMany.get(name));
            });
            Map<String, Timings> times = CallRounds.time(calls, setup.times(25));
            for (String name : onFew.keySet()) {
                row(
                        table,
                        name,
                        Objects.requireNonNull(times.get(FEW + name)).median(),
                        Objects.requireNonNull(times.get(MANY + name)).median());
            }
            sweeps(table, few, many, setup.times(25));
            return table.toString();
        }
    }

    private static String plans(RunningStack stack) throws SQLException {
        return Table.count(stack.sql("select count(*) from plans where school ~ '^s[0-9]+$'")) + " plans";
    }

    /**
     * Each chart gets so many plans: as many drafts as publications, of which every other one has run out. Five classes
     * keep to the few.
     */
    private static Map<String, IntConsumer> fill(RunningStack stack, int aChart, Setup setup)
            throws IOException, SQLException {
        TimetabledDistrict district = new TimetabledDistrict(stack, setup);
        district.fill(setup.times(3));
        stack.sql("""
                set session_replication_role = replica;
                insert into plans (id, school, class, room, chart, revision, draft, status, request, names, seating,
                    valid_until, pupils_digest, choices_digest)
                select gen_random_uuid(), school, class, room, chart, revision, n %% 2 = 0, status, request, names, seating,
                    case when n %% 4 = 3 then current_date - n end, pupils_digest, choices_digest
                from generate_series(%d, 1, -1) n, plans
                where school ~ '^s[0-9]+$' and (n < %d or class !~ '^s0-c3[5-9]$') order by n desc;
                insert into audit_log (subject, action, school, class) select 'local', 'publish', school, class from plans
                """.formatted(aChart - 1, FEW));
        stack.sql("vacuum analyze");
        stack.sql("checkpoint");
        Map<String, IntConsumer> calls = district.calls();
        calls.putAll(aboutPlansAndPupils(stack.client()));
        return calls;
    }

    private static Map<String, IntConsumer> aboutPlansAndPupils(Client client) {
        Map<String, IntConsumer> calls = new LinkedHashMap<>();
        calls.put("`GET C/plans?limit=20`", turn -> client.get(CLASS + "/plans?limit=20"));
        calls.put("Seating a class", turn -> client.seat(MadeUpClass.of("s0", "s0-c3", 4, turn)));
        calls.put(
                "Changing an answer",
                turn -> client.put(
                        SCHOOL + "/classes/s0-c1/answers/s0-c1-p0",
                        Map.of("choices", List.of(Map.of("to", "s0-c1-p" + (1 + turn % 20), "points", 1)))));
        calls.put(
                "Adding a pupil",
                turn -> client.post(
                        SCHOOL + "/classes/s0-c2/pupils",
                        "application/json",
                        Json.bytes(Map.of("pupils", List.of(Map.of("id", "new-" + turn, "name", "New " + turn))))));
        calls.put("Finding a pupil in a school", client.submits("/district/schools/s0/pupils", "find=s0-c4-p1"));
        calls.put("Exporting a pupil, among more plans of others", turn -> client.get(SCHOOL + "/pupils/s0-c35-p24"));
        calls.put(
                "Erasing a pupil, among more plans of others",
                turn -> client.delete(SCHOOL + "/pupils/s0-c" + (35 + turn % 5) + "-p" + turn / 5));
        calls.put("Exporting a pupil who is in more plans", turn -> client.get(SCHOOL + "/pupils/s0-c4-p1"));
        calls.put(
                "Erasing a pupil who is in more plans",
                turn -> client.delete(SCHOOL + "/pupils/s0-c" + (10 + turn % 25) + "-p" + turn / 25));
        return calls;
    }

    /** Nothing else runs meanwhile, so what the two processes use goes to the sweeps. */
    private static void sweeps(Table table, RunningStack few, RunningStack many, int seconds)
            throws IOException, SQLException, InterruptedException {
        few.sql("vacuum analyze");
        many.sql("vacuum analyze");
        Usage onFew = few.usage();
        Usage onMany = many.usage();
        Thread.sleep(Duration.ofSeconds(seconds).toMillis());
        row(table, "All sweeps, CPU ms a second", used(few, onFew) / seconds, used(many, onMany) / seconds);
    }

    private static long used(RunningStack stack, Usage before) throws IOException {
        Usage after = stack.usage();
        return after.cpuNanosSince(before, "postgres") + after.cpuNanosSince(before, "survey-service");
    }

    private static void row(Table table, String what, long few, long many) {
        table.row(
                what.replace("**", ""),
                Table.millis(few),
                Table.millis(many),
                String.format(Locale.ROOT, "%.2f", (double) many / few));
    }
}
