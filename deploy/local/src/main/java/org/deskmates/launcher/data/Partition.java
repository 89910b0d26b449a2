package org.deskmates.launcher.data;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.common.record.MemoryRecords;
import org.apache.kafka.common.record.Record;
import org.apache.kafka.common.record.RecordBatch;
import org.apache.kafka.common.utils.BufferSupplier;
import org.deskmates.launcher.Refusal;

/** One partition's folder of a stopped broker, read and filtered with the classes that Kafka's own cleaner uses. */
record Partition(Path folder) {
    private static final String SEGMENT = ".log";

    /** Kafka's name for a segment that is being written anew. It deletes one that it finds at its start. */
    private static final String DRAFT = ".cleaned";

    static Refusal needsRecovery(Path folder) {
        return Refusal.failed("Kafka was cut off while it wrote in " + folder
                + ". Start and stop Deskmates, so that it mends that, and purge again.");
    }

    void forEach(Consumer<Record> action) throws IOException {
        for (Path segment : files(SEGMENT)) {
            try (FileChannel channel = FileChannel.open(segment)) {
                read(channel).records().forEach(action);
            }
        }
    }

    /** Drops all records but these. No offset changes, so every consumer goes on where it was. */
    void keep(Set<Long> offsets) throws IOException {
        if (!files(".swap").isEmpty()) {
            throw needsRecovery(folder);
        }
        for (Path leftover : files(".deleted", DRAFT)) {
            Files.delete(leftover);
        }
        for (Path segment : files(SEGMENT)) {
            rewrite(segment, offsets);
        }
    }

    private static void rewrite(Path segment, Set<Long> offsets) throws IOException {
        Path draft = Path.of(segment + DRAFT);
        try (FileChannel in = FileChannel.open(segment);
                FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            MemoryRecords records = read(in);
            int position = 0;
            for (RecordBatch batch : records.batches()) {
                batch.ensureValid();
                MemoryRecords one = records.slice(position, batch.sizeInBytes());
                position += batch.sizeInBytes();
                ByteBuffer kept = one.filterTo(
                                new Keeping(offsets, position == records.validBytes()),
                                ByteBuffer.allocate(batch.sizeInBytes()),
                                BufferSupplier.NO_CACHING)
                        .outputBuffer()
                        .flip();
                while (kept.hasRemaining()) {
                    out.write(kept);
                }
            }
            out.force(true);
        }
        // Kafka builds missing indexes at its start. They go first, so that a crash leaves none that is wrong.
        String stem = segment.toString().substring(0, segment.toString().length() - SEGMENT.length());
        for (String index : List.of(".index", ".timeindex", ".txnindex")) {
            Files.deleteIfExists(Path.of(stem + index));
        }
        Files.move(draft, segment, StandardCopyOption.ATOMIC_MOVE);
    }

    private static MemoryRecords read(FileChannel segment) throws IOException {
        return MemoryRecords.readableRecords(segment.map(FileChannel.MapMode.READ_ONLY, 0, segment.size()));
    }

    private List<Path> files(String... endings) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith))
                    .sorted()
                    .toList();
        }
    }

    private static final class Keeping extends MemoryRecords.RecordFilter {
        /** Filtering stamps a tombstone with the time at which the cleaner may drop it. */
        private static final Duration TOMBSTONES_KEPT = Duration.ofDays(30);

        private final Set<Long> offsets;
        private final boolean isLastBatch;

        Keeping(Set<Long> offsets, boolean isLastBatch) {
            super(System.currentTimeMillis(), TOMBSTONES_KEPT.toMillis());
            this.offsets = offsets;
            this.isLastBatch = isLastBatch;
        }

        /** The last batch stays even when empty, since it tells the broker the next offset. */
        @Override
        protected BatchRetentionResult checkBatchRetention(RecordBatch batch) {
            return new BatchRetentionResult(
                    isLastBatch ? BatchRetention.RETAIN_EMPTY : BatchRetention.DELETE_EMPTY, false);
        }

        @Override
        protected boolean shouldRetainRecord(RecordBatch batch, Record record) {
            return batch.isControlBatch() || offsets.contains(record.offset());
        }
    }
}
