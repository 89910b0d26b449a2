package org.deskmates.survey.platform.rest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Bounds the memory of large bodies. One that is still arriving takes only what has arrived, so a slow sender is in
 * nobody's way. Only a whole body takes a turn at being parsed.
 */
final class LargeBodies {
    static final int CHUNK = 128 * 1024;

    /** A body takes ten times its size once parsed. */
    private final Semaphore parsing = new Semaphore(2, true);

    /** Lets a body arrive whole once the chunks are used up. Half-read bodies would else wait for each other's. */
    private final Semaphore overflow = new Semaphore(2, true);

    private final Semaphore chunks;
    private final Duration patience;

    LargeBodies(int chunks, Duration patience) {
        this.chunks = new Semaphore(chunks);
        this.patience = patience;
    }

    /** Reads on after the first chunk. */
    <T> T read(byte[] first, InputStream body, int limit, Function<byte[], T> reader)
            throws IOException, InterruptedException {
        List<byte[]> arrived = new ArrayList<>(List.of(first));
        int taken = 0;
        boolean overflowed = false;
        try {
            int size = first.length;
            while (size == arrived.size() * CHUNK) {
                if (!overflowed && chunks.tryAcquire()) {
                    taken++;
                } else if (!overflowed) {
                    enter(overflow);
                    overflowed = true;
                }
                byte[] chunk = body.readNBytes(Math.min(CHUNK, limit + 1 - size));
                arrived.add(chunk);
                size += chunk.length;
                if (size > limit) {
                    throw Problems.tooLarge(limit);
                }
            }
            return parse(arrived, size, reader);
        } finally {
            chunks.release(taken);
            overflow.release(overflowed ? 1 : 0);
        }
    }

    private <T> T parse(List<byte[]> arrived, int size, Function<byte[], T> reader) throws InterruptedException {
        enter(parsing);
        try {
            ByteBuffer whole = ByteBuffer.allocate(size);
            arrived.forEach(whole::put);
            arrived.clear();
            return reader.apply(whole.array());
        } finally {
            parsing.release();
        }
    }

    private void enter(Semaphore places) throws InterruptedException {
        if (!places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
            throw Problems.unavailable("Too many large requests are being read. Try again in a moment.");
        }
    }
}
