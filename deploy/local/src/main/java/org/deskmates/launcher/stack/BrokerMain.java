package org.deskmates.launcher.stack;

import kafka.Kafka;
import kafka.tools.StorageTool;

/** Runs Apache Kafka on a properties file, after formatting its storage where that is new. */
public final class BrokerMain {
    private static final String CLUSTER_ID = "deskmates-local-000000";

    private BrokerMain() {}

    public static void main(String[] args) {
        String[] format = {"format", "--ignore-formatted", "--cluster-id", CLUSTER_ID, "--config", args[0]};
        int outcome = StorageTool.execute(format, System.out);
        if (outcome != 0) {
            System.exit(outcome);
        }
        Kafka.main(args);
    }
}
