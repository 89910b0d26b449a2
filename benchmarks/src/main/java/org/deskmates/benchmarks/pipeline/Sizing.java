package org.deskmates.benchmarks.pipeline;

import org.deskmates.benchmarks.Table;

/** What a million pupils would need, worked out from what one class cost. */
record Sizing(Batch classic, Batch best, long pupilBytes, long planBytes, long topicBytes) {
    private static final int CLASSES = 35_000;
    private static final int PUPILS = 1_000_000;
    private static final int MINUTES = 10;
    private static final double BUSY = 0.7;
    private static final int CORES_A_REPLICA = 2;
    private static final int PLANS_A_CLASS = 10;
    private static final int COPIES = 3;

    String report() {
        Table table = new Table(
                "process", "`classic`, CPU ms a class", "`best`, CPU ms a class", "estimate: cores", "replicas");
        long mostReplicas = 1;
        for (String process : Usage.PROCESSES) {
            double cores = best.cpuNanosEach(process) / 1e9 * CLASSES / (60 * MINUTES) / BUSY;
            long replicas = Math.max(1, (long) Math.ceil(cores / CORES_A_REPLICA));
            boolean service = Usage.SERVICES.contains(process);
            mostReplicas = Math.max(mostReplicas, service ? replicas : 1);
            table.row(
                    process,
                    Table.millis(classic.cpuNanosEach(process)),
                    Table.millis(best.cpuNanosEach(process)),
                    Table.figure(cores),
                    service ? replicas : "");
        }
        Table storage = new Table("stored", "measured", "estimate");
        storage.row(
                "PostgreSQL: pupils and their answers",
                kilobytes(pupilBytes) + " a pupil",
                gigabytes(pupilBytes * PUPILS));
        storage.row(
                "PostgreSQL: plans, " + PLANS_A_CLASS + " for each class",
                kilobytes(planBytes) + " a plan",
                gigabytes(planBytes * CLASSES * PLANS_A_CLASS));
        storage.row(
                "Kafka: one term start on all topics, " + COPIES + " copies",
                kilobytes(topicBytes) + " a plan",
                gigabytes(topicBytes * CLASSES * COPIES));
        return "The estimate is for seating " + Table.count(CLASSES) + " classes (" + Table.count(PUPILS)
                + " pupils) with `best` in "
                + MINUTES + " minutes, on cores like these that are " + Math.round(100 * BUSY) + "% busy, "
                + CORES_A_REPLICA
                + " to a replica. That takes at least " + mostReplicas
                + " partitions a topic, one for each replica of the busiest phase.\n\n" + table + "\n" + storage;
    }

    private static String kilobytes(long bytes) {
        return Table.figure(bytes / 1e3) + " kB";
    }

    private static String gigabytes(long bytes) {
        return Table.figure(bytes / 1e9) + " GB";
    }
}
