package org.deskmates.benchmarks.pipeline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.deskmates.benchmarks.Setup;
import org.deskmates.benchmarks.Table;
import org.deskmates.benchmarks.quality.WarmUp;
import org.deskmates.json.Json;
import org.deskmates.model.Method;
import org.deskmates.model.PlanRequest;

/** The same backlog before the slowest phase, for one replica held to one core and for two replicas on two. */
public final class Replicas {
    private static final List<String> NAMES = List.of("orientation-service", "orientation-service-2");
    private static final Duration LOOK_EVERY = Duration.ofSeconds(1);
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    // As the table of plans stores them.
    private static final int PLACED = 2;
    private static final int DONE = 3;

    /** So many plans had come so far at that time. */
    private record Mark(long plans, long nanos) {}

    private record Pace(double rate, double cpuMillisEach) {}

    private final RunningStack stack;
    private final Load load;
    private final List<Integer> cores;
    private final int backlog;
    private long sent;

    private Replicas(RunningStack stack, Setup setup, List<Integer> cores) {
        this.stack = stack;
        this.cores = cores;
        load = new Load(setup.classes().get("pairs"));
        backlog = Math.max(400, setup.times(1200));
    }

    public static String report(Setup setup) throws IOException, SQLException, InterruptedException {
        List<Integer> cores = cores();
        if (cores.size() < NAMES.size()) {
            return "Not measured: it takes Linux, `taskset` and two cores.\n";
        }
        try (RunningStack stack = RunningStack.start(Map.of(), "--scale", "orientation=2")) {
            return new Replicas(stack, setup, cores).measure();
        }
    }

    private String measure() throws IOException, SQLException, InterruptedException {
        Pace one = pace(1);
        Pace two = pace(2);
        Table table = new Table("what", "one core", "two cores", "ratio");
        row(table, "Replicas on a backlog of " + Table.count(backlog) + ", classes/s", one.rate(), two.rate());
        row(table, "Their CPU ms a class", one.cpuMillisEach(), two.cpuMillisEach());
        List<PlanRequest> sample = load.next(backlog / 4, Method.BEST);
        WarmUp.run();
        row(
                table,
                "Threads that call the phases, with the stack idle, classes/s",
                Batch.rateInOneProcess(sample, 1),
                Batch.rateInOneProcess(sample, 2));
        return table.toString();
    }

    private static void row(Table table, String what, double one, double two) {
        table.row(what, Table.figure(one), Table.figure(two), String.format(Locale.ROOT, "%.2f", two / one));
    }

    /** The first part of the backlog warms the replicas up, and in the last one of them may have run out of work. */
    private Pace pace(int replicas) throws IOException, SQLException, InterruptedException {
        for (String name : NAMES) {
            stack.hold(name);
        }
        Batch.forEach(
                        load.next(backlog, Method.BEST).stream()
                                .map(Json::bytes)
                                .toList(),
                        Batch.SENDERS,
                        stack.client()::submit)
                .join();
        long earlier = sent;
        sent += backlog;
        await(PLACED, sent);
        for (String name : NAMES.subList(0, replicas)) {
            stack.release(name);
        }
        await(DONE, earlier + backlog / 10);
        for (int replica = 0; replica < replicas; replica++) {
            pin(stack.pid(NAMES.get(replica)), cores.get(replica));
        }
        Mark from = await(DONE, earlier + backlog * 3L / 10);
        Duration before = cpu(replicas);
        Mark until = await(DONE, earlier + backlog * 17L / 20);
        Duration used = cpu(replicas).minus(before);
        await(DONE, sent);
        double plans = (double) (until.plans() - from.plans());
        return new Pace(plans * 1e9 / (until.nanos() - from.nanos()), used.toMillis() / plans);
    }

    private Duration cpu(int replicas) throws IOException {
        Duration used = Duration.ZERO;
        for (String name : NAMES.subList(0, replicas)) {
            used = used.plus(ProcessHandle.of(stack.pid(name))
                    .flatMap(process -> process.info().totalCpuDuration())
                    .orElseThrow());
        }
        return used;
    }

    private Mark await(int status, long plans) throws IOException, SQLException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(deadline)) {
            long reached = stack.sql("select count(*) from plans where status between " + status + " and " + DONE);
            if (reached >= plans) {
                return new Mark(reached, System.nanoTime());
            }
            Thread.sleep(LOOK_EVERY.toMillis());
        }
        throw new IOException("Fewer than " + plans + " plans came through");
    }

    private static void pin(long pid, int core) throws IOException, InterruptedException {
        Process taskset = new ProcessBuilder("taskset", "--all-tasks", "--cpu-list", "--pid", "" + core, "" + pid)
                .redirectErrorStream(true)
                .start();
        String said = new String(taskset.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (taskset.waitFor() != 0) {
            throw new IOException("taskset failed: " + said);
        }
    }

    /** Those that this process may use, which Linux lists as in {@code 0-3,8}. */
    private static List<Integer> cores() throws IOException {
        Path status = Path.of("/proc/self/status");
        if (!Files.exists(status)) {
            return List.of();
        }
        return Files.readAllLines(status).stream()
                .filter(line -> line.startsWith("Cpus_allowed_list:"))
                .flatMap(line -> Arrays.stream(line.replaceAll(".*\\s", "").split(",")))
                .map(range -> range.split("-"))
                .flatMap(ends -> IntStream.rangeClosed(
                                Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                        .boxed())
                .toList();
    }
}
