package org.deskmates.benchmarks.pipeline;

import java.io.IOException;
import java.sql.SQLException;
import org.deskmates.benchmarks.Table;

/** What a million pupils would need, worked out from what one chart of a term start cost. */
record Sizing(long pupilBytes, long planBytes, long topicBytes) {
    static final int CHARTS_A_CLASS = 7;

    private static final int CLASSES = 35_000;
    private static final long CHARTS = (long) CLASSES * CHARTS_A_CLASS;
    private static final int PUPILS = 1_000_000;
    private static final int MINUTES = 60;
    private static final double BUSY = 0.7;
    private static final int CORES_A_REPLICA = 2;
    private static final int PLANS_A_CHART = 10;
    private static final int COPIES = 3;

    record Stored(long planBytes, long topicBytes) {
        static Stored on(RunningStack stack) throws IOException, SQLException {
            return new Stored(bytesOf(stack, "'plans', 'chart_steps'"), stack.topicBytes());
        }
    }

    static Sizing of(Batch term, Stored before, RunningStack stack) throws IOException, SQLException {
        Stored after = Stored.on(stack);
        return new Sizing(
                bytesOf(stack, "'pupils', 'answers', 'choices'") / stack.sql("select count(*) from pupils"),
                (after.planBytes() - before.planBytes()) / term.plans(),
                (after.topicBytes() - before.topicBytes()) / term.plans());
    }

    private static long bytesOf(RunningStack stack, String tables) throws SQLException {
        return stack.sql("select sum(pg_total_relation_size(name::regclass)) from unnest(array[" + tables + "]) name");
    }

    String report(Batch bulk, Batch term) {
        Table table = new Table(
                "process", "bulk, CPU ms a plan", "term start, CPU ms a chart", "estimate: cores", "replicas");
        long mostReplicas = 1;
        for (String process : Usage.PROCESSES) {
            double cores = term.cpuNanosEach(process) / 1e9 * CHARTS / (60 * MINUTES) / BUSY;
            long replicas = Math.max(1, (long) Math.ceil(cores / CORES_A_REPLICA));
            boolean service = Usage.SERVICES.contains(process);
            mostReplicas = Math.max(mostReplicas, service ? replicas : 1);
            table.row(
                    process,
                    Table.millis(bulk.cpuNanosEach(process)),
                    Table.millis(term.cpuNanosEach(process)),
                    Table.figure(cores),
                    service ? replicas : "");
        }
        return ("The estimate is for a term start of %s pupils in %s classes with %d charts each, %s in all, in %d minutes,"
                        + " on cores like these that are %d%% busy, %d to a replica. That takes at least %d"
                        + " partitions a topic, one for each replica of the busiest phase.\n\n%s\n%s")
                .formatted(
                        Table.count(PUPILS),
                        Table.count(CLASSES),
                        CHARTS_A_CLASS,
                        Table.count(CHARTS),
                        MINUTES,
                        Math.round(100 * BUSY),
                        CORES_A_REPLICA,
                        mostReplicas,
                        table,
                        storage());
    }

    private Table storage() {
        Table storage = new Table("stored", "measured", "estimate");
        storage.row(
                "PostgreSQL: pupils and one round of answers",
                kilobytes(pupilBytes) + " a pupil",
                gigabytes(pupilBytes * PUPILS));
        storage.row(
                "PostgreSQL: plans, " + PLANS_A_CHART + " for each chart",
                kilobytes(planBytes) + " a plan",
                gigabytes(planBytes * CHARTS * PLANS_A_CHART));
        storage.row(
                "Kafka: one term start on all topics, " + COPIES + " copies",
                kilobytes(topicBytes) + " a plan",
                gigabytes(topicBytes * CHARTS * COPIES));
        return storage;
    }

    private static String kilobytes(long bytes) {
        return Table.figure(bytes / 1e3) + " kB";
    }

    private static String gigabytes(long bytes) {
        return Table.figure(bytes / 1e9) + " GB";
    }
}
