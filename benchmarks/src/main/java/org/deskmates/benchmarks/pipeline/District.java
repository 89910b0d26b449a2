package org.deskmates.benchmarks.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import java.util.function.IntConsumer;
import org.deskmates.benchmarks.Setup;
import org.deskmates.benchmarks.Table;
import org.deskmates.benchmarks.Timings;
import org.deskmates.fixtures.MadeUpRoster;
import org.deskmates.model.Method;
import org.deskmates.model.PlanRequest;

/** A made-up district on a running stack: its roster, its pages and its start of term. */
final class District {
    private static final String SCHOOL = "east-0";
    private static final String CLASS = "/schools/" + SCHOOL + "/classes/" + SCHOOL + "-c0";
    private static final List<String> PAGES = List.of(
            "/",
            "/district",
            "/district/schools/" + SCHOOL,
            CLASS,
            CLASS + "/chart",
            CLASS + "/chart/history",
            CLASS + "/insight");

    private final RunningStack stack;
    private final Client client;
    private final Setup setup;
    private final Findings findings;

    District(RunningStack stack, Setup setup, Findings findings) {
        this.stack = stack;
        this.client = stack.client();
        this.setup = setup;
        this.findings = findings;
    }

    /** Imports 10,000 classes of 25 in two rosters, gives each pupil three choices, and returns the bytes a pupil. */
    long enrol() throws IOException, SQLException {
        long empty = stack.databaseBytes();
        int schools = setup.times(100);
        byte[] roster = MadeUpRoster.district("east-", schools, 1).zip();
        long nanos = Timings.of(1, turn -> upload(roster)).median();
        findings.add(
                "Roster of " + Table.count(1000L * schools) + " pupils, first import", Table.seconds(nanos), "60 s");
        upload(MadeUpRoster.district("west-", setup.times(150), 1).zip());
        stack.sql("""
                analyze;
                insert into answers (school, class, pupil) select school, class, id from pupils on conflict do nothing;
                analyze answers;
                insert into choices (school, class, from_pupil, to_pupil, question, points)
                select school, class, ids[n], ids[(n + 8 * rank + (hashtext(ids[n] || rank) & 7)) % 25 + 1], 'sit-with',
                    (array[5, 3, 2])[rank + 1]
                from (select school, class, array_agg(id order by id) as ids from pupils
                      where school ~ '^(east|west)-' group by school, class) lists,
                    generate_series(1, 25) n, generate_series(0, 2) rank;
                analyze choices
                """);
        return (stack.databaseBytes() - empty) / stack.sql("select count(*) from pupils");
    }

    private void upload(byte[] roster) {
        client.post("/api/v1/rosters", "application/zip", roster);
    }

    /** Seats one school, and spreads copies of a plan over all classes until enough are stored. */
    void browse() throws SQLException {
        client.awaitFinished(startTerm("/api/v1/schools/" + SCHOOL + "/term-starts"));
        stack.sql("""
                insert into plans (id, school, class, room, revision, draft, status, request, names, seating)
                select gen_random_uuid(), c.school, c.id, room, revision, draft, status, request, names, seating
                from (select * from plans where class = 'east-0-c0' limit 1) original, classes c, generate_series(1, 10);
                analyze plans
                """);
        long slowest = 0;
        String which = "";
        for (String page : PAGES) {
            IntConsumer visit = client.visits(page);
            visit.accept(0);
            long median = Timings.of(setup.times(15), visit).median();
            which = median > slowest ? page : which;
            slowest = Math.max(slowest, median);
        }
        findings.add(
                "Slowest of " + PAGES.size() + " pages with " + Table.count(stack.sql("select count(*) from plans"))
                        + " stored plans (`" + which.replace(CLASS, "CLASS") + "`), median",
                Table.millis(slowest) + " ms",
                "stays quick");
    }

    void seatOwnPlansDuringTermStart(Load load) {
        List<PlanRequest> own = load.next(setup.times(60), Method.BEST);
        String progress = startTerm("/api/v1/term-starts");
        long started = System.nanoTime();
        Timings timings = Timings.of(own.size(), turn -> client.seat(own.get(turn)));
        JsonNode after = client.get(progress);
        if (after.path("finished").asBoolean() || after.path("failed").asInt() > 0) {
            throw new IllegalStateException("The term start did not keep the pipeline busy: " + after);
        }
        double rate = after.path("done").asInt() * 1e9 / (System.nanoTime() - started);
        findings.add(
                "A teacher's own plan during a term start of "
                        + Table.count(after.path("classes").asInt()) + " classes, p95 of " + own.size(),
                Table.millis(timings.p95()) + " ms",
                "2,000 ms");
        findings.add("That term start meanwhile", Table.figure(rate) + " classes/s", "");
    }

    private String startTerm(String route) {
        byte[] body = "{\"publish\": true}".getBytes(StandardCharsets.UTF_8);
        return route + "/"
                + client.post(route, "application/json", body).path("id").asText();
    }
}
