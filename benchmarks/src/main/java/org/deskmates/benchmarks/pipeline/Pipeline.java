package org.deskmates.benchmarks.pipeline;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.deskmates.benchmarks.Setup;
import org.deskmates.benchmarks.Table;
import org.deskmates.benchmarks.Timings;
import org.deskmates.benchmarks.quality.WarmUp;
import org.deskmates.fixtures.MadeUpClass;
import org.deskmates.model.Approach;
import org.deskmates.model.Method;
import org.deskmates.model.PlanRequest;

/** The whole product, from REST to topic, on one stack that is started for the purpose. */
public final class Pipeline {
    private final Findings findings = new Findings();
    private final RunningStack stack;
    private final Setup setup;
    private final Load load;

    private Pipeline(RunningStack stack, Setup setup) {
        this.stack = stack;
        this.setup = setup;
        load = new Load(setup.classes().get("pairs"));
    }

    public static String report(Setup setup) throws IOException, SQLException, InterruptedException {
        try (RunningStack stack = RunningStack.start()) {
            return new Pipeline(stack, setup).measure();
        }
    }

    private String measure() throws IOException, SQLException, InterruptedException {
        findings.add("First start until ready, once built", Table.seconds(stack.nanosToReady()), "30 s");
        findings.add("Memory of all processes when ready", stack.usage().gigabytes(), "2 GB");
        Batch.run(stack, load.next(setup.times(3000), Method.CLASSIC));
        Batch.run(stack, load.next(setup.times(200), Method.BEST));

        classic(1000, "");
        long databaseBytes = stack.databaseBytes();
        long topicBytes = stack.topicBytes();
        Batch classic = classic(10_000, "");
        long planBytes = (stack.databaseBytes() - databaseBytes) / classic.classes();
        long eventBytes = (stack.topicBytes() - topicBytes) / classic.classes();
        classic(1000, ", after those");
        Batch best = best();

        single(Method.CLASSIC, 28, 200, "60 ms");
        single(Method.BEST, 28, 50, "100 ms");
        single(Method.CLASSIC, 500, 3, "5,000 ms");
        single(Method.BEST, 500, 3, "5,000 ms");

        District district = new District(stack, setup, findings);
        long pupilBytes = district.enrol();
        district.browse();
        district.seatOwnPlansDuringTermStart(load);
        findings.add("Memory of all processes after all of this", stack.usage().gigabytes(), "2 GB");
        return findings + "\n" + new Sizing(classic, best, pupilBytes, planBytes, eventBytes).report();
    }

    private Batch classic(int classes, String when) throws IOException {
        Batch batch = Batch.run(stack, load.next(setup.times(classes), Method.CLASSIC));
        findings.add(
                Table.count(batch.classes()) + " classes at once, `classic`" + when,
                Table.figure(batch.rate()) + " classes/s, then " + batch.after().gigabytes(),
                "200 classes/s, flat");
        return batch;
    }

    private Batch best() throws IOException {
        List<PlanRequest> requests = load.next(setup.times(10_000), Method.BEST);
        // The load repeats its classes, so a tenth stands for all. It runs before and after, as a machine's speed
        // drifts.
        List<PlanRequest> sample = requests.subList(0, requests.size() / 10);
        WarmUp.run();
        double before = Batch.rateInOneProcess(sample);
        Batch batch = Batch.run(stack, requests);
        double direct = (before + Batch.rateInOneProcess(sample)) / 2;
        findings.add(
                Table.count(batch.classes()) + " classes at once, `best`, against the same phases in one process",
                Math.round(100 * batch.rate() / direct) + "%: " + Table.figure(batch.rate()) + " against "
                        + Table.figure(direct) + " classes/s",
                "70%");
        return batch;
    }

    private void single(Method method, int pupils, int classes, String target) {
        List<PlanRequest> requests = IntStream.range(0, setup.times(classes))
                .mapToObj(seed -> MadeUpClass.of(pupils, seed).withApproach(Approach.of(method)))
                .toList();
        Client client = stack.client();
        Timings timings = Timings.of(requests.size(), turn -> client.seat(requests.get(turn)));
        findings.add(
                "One class of " + pupils + " from POST to done, `" + method + "`, median of " + requests.size(),
                Table.millis(timings.median()) + " ms",
                target);
    }
}
