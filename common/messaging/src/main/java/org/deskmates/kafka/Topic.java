package org.deskmates.kafka;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;

/** The topics, and the one type of event that each carries. */
public enum Topic {
    SURVEYS("seating.surveys", "survey-closed"),
    COUPLES("seating.couples", "couples-matched"),
    STRINGS("seating.strings", "strings-placed"),
    LAYOUTS("seating.layouts", "layout-published"),
    RESULTS("seating.results", "plan-finished"),
    FAILURES("seating.failures", "plan-failed"),
    DEAD_LETTERS("seating.dead-letters", "record-rejected"),
    WITHDRAWALS("seating.withdrawals", "revisions-withdrawn"),
    LESSONS("seating.lessons", "lessons-published");

    /** The most that {@link RecordSize} can be: four times the largest request, for what the phases add. */
    static final int RECORD_BYTES = 16 * 1024 * 1024;

    /** The largest value that is read, whatever size is written. */
    static final int VALUE_BYTES = RECORD_BYTES - 1024 * 1024;

    /** Retention and compaction act only on closed segments. */
    private static final Duration SEGMENT = Duration.ofHours(6);

    private final String topicName;
    private final String eventType;

    Topic(String topicName, String event) {
        this.topicName = topicName;
        this.eventType = "org.deskmates." + event + ".v1";
    }

    public static Optional<Topic> named(String name) {
        return Arrays.stream(values())
                .filter(topic -> topic.topicName.equals(name))
                .findAny();
    }

    public String eventType() {
        return eventType;
    }

    /** The topic as it is created where it is missing. */
    public NewTopic definition(int partitions, int replication, Duration retention) {
        return definition(partitions, replication, retention, new RecordSize(RECORD_BYTES));
    }

    NewTopic definition(int partitions, int replication, Duration retention, RecordSize size) {
        Map<String, String> config = new HashMap<>();
        config.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, String.valueOf(size.bytes()));
        config.put(TopicConfig.SEGMENT_MS_CONFIG, String.valueOf(SEGMENT.toMillis()));
        config.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, replication < 3 ? "1" : "2");
        if (this == LAYOUTS || this == WITHDRAWALS || this == LESSONS) {
            config.put(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
            // Bounds how long a layout that was replaced or erased stays readable.
            config.put(TopicConfig.MAX_COMPACTION_LAG_MS_CONFIG, String.valueOf(retention.toMillis()));
            config.put(TopicConfig.DELETE_RETENTION_MS_CONFIG, String.valueOf(Tombstones.KEPT.toMillis()));
        } else {
            config.put(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE);
            config.put(TopicConfig.RETENTION_MS_CONFIG, String.valueOf(retention.toMillis()));
        }
        return new NewTopic(topicName, this == WITHDRAWALS ? 1 : partitions, (short) replication).configs(config);
    }

    @Override
    public String toString() {
        return topicName;
    }
}
