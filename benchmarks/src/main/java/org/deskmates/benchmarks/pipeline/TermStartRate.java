package org.deskmates.benchmarks.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.deskmates.benchmarks.Setup;
import org.deskmates.benchmarks.Table;
import org.deskmates.benchmarks.Timings;
import org.deskmates.benchmarks.classes.KnownClass;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.json.Json;
import org.deskmates.model.PlanRequest;

/** A school's term start against the very same plans sent in bulk, and what a teacher of that school waits meanwhile. */
public final class TermStartRate {
    private static final String SCHOOL = "term";
    private static final String ROUTE = "/api/v1/schools/" + SCHOOL;

    private final RunningStack stack;
    private final Client client;
    private int bulks;

    private TermStartRate(RunningStack stack) {
        this.stack = stack;
        this.client = stack.client();
    }

    public static String report(Setup setup) throws IOException, SQLException {
        try (RunningStack stack = RunningStack.start()) {
            List<KnownClass> classes = setup.classes().get("pairs");
            return new TermStartRate(stack).measure(classes.subList(0, setup.times(classes.size())));
        }
    }

    private String measure(List<KnownClass> classes) throws IOException, SQLException {
        enrol(classes);
        int charts = classes.size() * Sizing.CHARTS_A_CLASS;
        termStart(charts);
        List<PlanRequest> plans = stack.texts("select request from plans where not draft order by position").stream()
                .map(request -> Json.read(request, PlanRequest.class))
                .toList();

        // Each kind runs before and after the other, as a machine's speed drifts.
        Batch bulk = bulk(plans);
        Sizing.Stored before = Sizing.Stored.on(stack);
        Batch term = termStart(charts).and(termStart(charts));
        Sizing sizing = Sizing.of(term, before, stack);
        bulk = bulk.and(bulk(plans)).and(bulk(plans));
        term = term.and(termStart(charts)).and(termStart(charts));
        bulk = bulk.and(bulk(plans));
        Timings own = ownPlansDuringTermStart();

        Findings findings = new Findings();
        findings.add(Table.count(charts) + " plans sent in bulk", Table.figure(bulk.rate()) + " a second");
        findings.add(
                "The same as a term start of " + classes.size() + " classes",
                Table.figure(term.rate()) + " a second, " + Math.round(100 * term.rate() / bulk.rate()) + "% of bulk");
        findings.add(
                "A teacher's own plan in that school meanwhile, of " + own.nanos().length,
                "median %s ms, p95 %s ms, longest %s ms"
                        .formatted(Table.millis(own.median()), Table.millis(own.p95()), Table.millis(own.longest())));
        return findings + "\n" + sizing.report(bulk, term);
    }

    /** Each class has its main chart, and lessons in rooms that give it the others. */
    private void enrol(List<KnownClass> classes) {
        StringBuilder timetable = new StringBuilder();
        for (int i = 0; i < classes.size(); i++) {
            TimetabledSchool.enrol(client, ROUTE, "c" + i, classes.get(i).request());
            for (int period = 1; period < Sizing.CHARTS_A_CLASS; period++) {
                timetable.append("%d;\"c%d\";\"T%d\";\"S\";\"r%d-%d\";1;%d;;\n"
                        .formatted(Sizing.CHARTS_A_CLASS * i + period, i, i, i, period, period));
            }
        }
        client.post(ROUTE + "/timetable", "text/plain", timetable.toString().getBytes(StandardCharsets.UTF_8));
    }

    private Batch termStart(int charts) throws IOException {
        List<String> progress = new ArrayList<>();
        Batch batch = Batch.until(stack, charts, () -> {
            progress.add(begin());
            return CompletableFuture.completedFuture(null);
        });
        client.awaitFinished(progress.get(0));
        return batch;
    }

    private String begin() {
        JsonNode start = client.post(ROUTE + "/term-starts", "application/json", Json.bytes(Map.of("publish", true)));
        return ROUTE + "/term-starts/" + start.path("id").asText();
    }

    private Batch bulk(List<PlanRequest> plans) throws IOException {
        String school = "bulk-" + bulks++;
        return Batch.run(
                stack,
                plans.stream()
                        .map(plan -> Load.copy(plan, school, plan.classId(), plan.approach()))
                        .toList());
    }

    /** Another school's plan would take its turn ahead of the term start, so the same school's waits longest. */
    private Timings ownPlansDuringTermStart() {
        String progress = begin();
        LongStream.Builder nanos = LongStream.builder();
        int seed = 0;
        do {
            PlanRequest own = MadeUpClass.of(SCHOOL, "own-" + seed, 28, seed++);
            nanos.add(Timings.of(1, turn -> client.seat(own)).median());
        } while (!client.get(progress).path("finished").asBoolean());
        client.awaitFinished(progress);
        return new Timings(nanos.build().toArray());
    }
}
