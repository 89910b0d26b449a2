package org.deskmates.survey.platform.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.deskmates.model.Limits;
import org.deskmates.model.ProblemException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LargeBodiesTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final byte[] FIRST = new byte[LargeBodies.CHUNK];

    private final LargeBodies bodies = new LargeBodies(8, Duration.ZERO);
    private final CompletableFuture<Void> resumed = new CompletableFuture<>();
    private final List<FutureTask<Integer>> slow = new ArrayList<>();

    @AfterEach
    void endUploads() {
        resumed.complete(null);
    }

    @Test
    void slowUploadsKeepNobodyOut() throws Exception {
        stall(6);
        byte[] rest = new byte[5 * LargeBodies.CHUNK + 7];
        new Random(1).nextBytes(rest);

        byte[] whole = read(rest);

        assertThat(Arrays.copyOfRange(whole, FIRST.length, whole.length)).isEqualTo(rest);
    }

    @Test
    void onceTheMemoryIsTakenABodyIsRefusedUntilItIsGivenBack() throws Exception {
        stall(8 + 2);

        assertThatExceptionOfType(ProblemException.class)
                .isThrownBy(() -> read(new byte[1]))
                .satisfies(refusal -> assertThat(refusal.problem().status()).isEqualTo(503));

        resumed.complete(null);
        slow.forEach(upload -> assertThat(upload).failsWithin(PATIENCE));
        assertThat(read(new byte[20 * LargeBodies.CHUNK])).hasSize(21 * LargeBodies.CHUNK);
    }

    private byte[] read(byte[] rest) throws IOException, InterruptedException {
        return bodies.read(FIRST, new ByteArrayInputStream(rest), Limits.BODY_BYTES, whole -> whole);
    }

    /** Starts uploads that stop after their first chunk, and break off in the end. */
    private void stall(int uploads) {
        for (int i = 0; i < uploads; i++) {
            CompletableFuture<Void> stalled = new CompletableFuture<>();
            InputStream body = new InputStream() {
                @Override
                public int read() throws IOException {
                    return read(new byte[1], 0, 1);
                }

                @Override
                public int read(byte[] into, int from, int length) throws IOException {
                    stalled.complete(null);
                    resumed.join();
                    throw new IOException("The sender has gone");
                }
            };
            FutureTask<Integer> upload =
                    new FutureTask<>(() -> bodies.read(FIRST, body, Limits.BODY_BYTES, whole -> whole.length));
            slow.add(upload);
            new Thread(upload).start();
            assertThat(stalled).succeedsWithin(PATIENCE);
        }
    }
}
