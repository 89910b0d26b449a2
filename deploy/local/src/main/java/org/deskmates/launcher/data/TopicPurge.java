package org.deskmates.launcher.data;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.record.Record;
import org.apache.kafka.common.utils.Utils;

/**
 * Does at once, to a stopped broker's files, what retention and compaction do in days. A running broker cannot be made
 * to: it neither deletes nor compacts the segment that it writes to.
 */
public final class TopicPurge {
    /** Stands before a key of {@code seating.lessons} among the withdrawn, since a chart may have a room's id. */
    public static final String LESSONS = "seating.lessons/";

    private static final ObjectMapper JSON = new ObjectMapper();

    private TopicPurge() {}

    /** Keeps each key's last layout, lessons or tombstone unless it is withdrawn, and the withdrawals. Empties our other topics. */
    public static void run(FolderLock lock, Map<String, Long> withdrawn) throws IOException {
        List<Path> folders;
        try (Stream<Path> entries = Files.list(lock.folder().resolve(DataFolder.KAFKA))) {
            folders = entries.filter(Files::isDirectory).sorted().toList();
        }
        for (Path folder : folders) {
            String name = String.valueOf(folder.getFileName());
            try {
                if (name.startsWith("seating.layouts-")) {
                    keepCurrent(new Partition(folder), key -> withdrawn.getOrDefault(key, 0L));
                } else if (name.startsWith("seating.lessons-")) {
                    keepCurrent(new Partition(folder), key -> withdrawn.getOrDefault(LESSONS + key, 0L));
                } else if (name.startsWith("seating.") && !name.startsWith("seating.withdrawals-")) {
                    new Partition(folder).keep(Set.of());
                }
            } catch (KafkaException e) {
                throw Partition.needsRecovery(folder);
            }
        }
    }

    private static void keepCurrent(Partition partition, ToLongFunction<String> withdrawn) throws IOException {
        Map<String, Long> last = new HashMap<>();
        partition.forEach(record -> {
            if (record.hasKey()) {
                String key = Utils.utf8(record.key());
                if (!record.hasValue() || revision(record) > withdrawn.applyAsLong(key)) {
                    last.put(key, record.offset());
                }
            }
        });
        partition.keep(new HashSet<>(last.values()));
    }

    /** 0 for a record that has none. */
    private static long revision(Record record) {
        try {
            return JSON.readTree(Utils.toArray(record.value())).path("revision").asLong();
        } catch (IOException e) {
            return 0;
        }
    }
}
