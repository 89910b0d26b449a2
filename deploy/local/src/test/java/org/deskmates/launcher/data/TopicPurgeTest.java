package org.deskmates.launcher.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.record.MemoryRecords;
import org.apache.kafka.common.record.SimpleRecord;
import org.apache.kafka.common.utils.Utils;
import org.deskmates.launcher.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TopicPurgeTest {
    private static final String LAYOUTS = "seating.layouts-0";

    @TempDir
    Path root;

    @Test
    void eachKeyKeepsItsLastLayoutOrTombstoneUnlessThatIsWithdrawn() throws IOException {
        append(LAYOUTS, 0, layout("replaced", 1), layout("erased", 1), layout("untouched", 1));
        append(LAYOUTS, 3, layout("replaced", 3), new SimpleRecord(1, "erased".getBytes(UTF_8), null));
        Path segment = append(LAYOUTS, 5, layout("replaced", 1), layout("tombstone-unsent", 4));

        purge(Map.of("replaced", 2L, "erased", 2L, "tombstone-unsent", 5L));

        assertThat(records(segment)).containsExactly("2 untouched", "3 replaced", "4 erased");
        assertThat(nextOffset(segment)).isEqualTo(7);
    }

    @Test
    void eachChartKeepsItsLastLessonsOrTombstoneWhateverIsWithdrawnForARoomOfItsName() throws IOException {
        String lessons = "seating.lessons-0";
        append(lessons, 0, layout("replaced", 1), layout("deleted", 1), layout("erasure-unsent", 1));
        Path segment = append(lessons, 3, layout("replaced", 2), new SimpleRecord(1, "deleted".getBytes(UTF_8), null));

        purge(Map.of("replaced", 9L, TopicPurge.LESSONS + "replaced", 1L, TopicPurge.LESSONS + "erasure-unsent", 1L));

        assertThat(records(segment)).containsExactly("3 replaced", "4 deleted");
    }

    @Test
    void theOtherTopicsAreEmptiedButNotTheWithdrawalsOrSomeoneElses() throws IOException {
        Path surveys = append("seating.surveys-0", 0, layout("a", 1), layout("b", 1));
        Path withdrawals = append("seating.withdrawals-0", 0, layout("a", 1));
        Path theirs = append("timetable-0", 0, layout("a", 1));
        Path expired = Files.writeString(Path.of(surveys + ".deleted"), "an old segment");

        purge(Map.of());

        assertThat(records(surveys)).isEmpty();
        assertThat(nextOffset(surveys)).isEqualTo(2);
        assertThat(expired).doesNotExist();
        assertThat(records(withdrawals)).containsExactly("0 a");
        assertThat(records(theirs)).containsExactly("0 a");
    }

    @Test
    void aDamagedSegmentIsLeftForKafkaToMend() throws IOException {
        Path segment = append("seating.surveys-0", 0, layout("a", 1));
        byte[] damaged = Files.readAllBytes(segment);
        damaged[damaged.length - 1] ^= 1;
        Files.write(segment, damaged);

        assertThatThrownBy(() -> purge(Map.of())).isInstanceOf(Refusal.class).hasMessageContaining("Start and stop");
        assertThat(segment).hasBinaryContent(damaged);
    }

    private void purge(Map<String, Long> withdrawn) throws IOException {
        try (FolderLock lock = FolderLock.take(new DataFolder(root), "")) {
            TopicPurge.run(lock, withdrawn);
        }
    }

    private static SimpleRecord layout(String key, int revision) {
        return new SimpleRecord(1, key.getBytes(UTF_8), ("{\"revision\": " + revision + "}").getBytes(UTF_8));
    }

    private Path append(String partition, long offset, SimpleRecord... records) throws IOException {
        Path folder = Files.createDirectories(root.resolve(DataFolder.KAFKA).resolve(partition));
        ByteBuffer batch = MemoryRecords.withRecords(offset, Compression.gzip().build(), records)
                .buffer();
        return Files.write(
                folder.resolve("00000000000000000000.log"),
                Utils.toArray(batch),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }

    private static List<String> records(Path segment) throws IOException {
        List<String> found = new ArrayList<>();
        read(segment).records().forEach(record -> found.add(record.offset() + " " + Utils.utf8(record.key())));
        return found;
    }

    private static long nextOffset(Path segment) throws IOException {
        return read(segment).lastBatch().orElseThrow().nextOffset();
    }

    private static MemoryRecords read(Path segment) throws IOException {
        return MemoryRecords.readableRecords(ByteBuffer.wrap(Files.readAllBytes(segment)));
    }
}
