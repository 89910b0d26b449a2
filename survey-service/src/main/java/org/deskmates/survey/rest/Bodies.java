package org.deskmates.survey.rest;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.deskmates.json.Field;
import org.deskmates.model.Limits;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Keeps request bodies within their limits, one by one and all together. */
public class Bodies {
    private static final int SMALL = 128 * 1024;

    /** A large body takes ten times its size once parsed, so only two are read at a time. */
    private static final Semaphore LARGE = new Semaphore(2, true);

    @ServerRequestFilter(priority = Priorities.AUTHORIZATION + 1)
    public void refuseAnnouncedExcess(ContainerRequestContext request, ResourceInfo route) {
        BodyLimit own = route.getResourceMethod().getAnnotation(BodyLimit.class);
        long limit = own == null ? Limits.BODY_BYTES : own.value();
        String length = request.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > limit) {
            throw Problems.tooLarge(limit);
        }
    }

    /** Reads a JSON body of at most 4 MB, and refuses it with every fault that the reader notes. */
    public static <T> T json(InputStream body, Function<Field, T> reader) {
        return read(body, Limits.BODY_BYTES, bytes -> {
            Field root = Field.parse(bytes);
            T value = reader.apply(root);
            root.refuseIfBad();
            return value;
        });
    }

    public static <T> T read(InputStream body, int limit, Function<byte[], T> reader) {
        try {
            byte[] start = body.readNBytes(SMALL);
            if (start.length > limit) {
                throw Problems.tooLarge(limit);
            }
            return start.length < SMALL ? reader.apply(start) : readLarge(start, body, limit, reader);
        } catch (IOException e) {
            throw Problems.invalid("body", "did not arrive whole. Send it again.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problems.unavailable("The service is stopping. Try again in a moment.");
        }
    }

    private static <T> T readLarge(byte[] start, InputStream body, int limit, Function<byte[], T> reader)
            throws IOException, InterruptedException {
        if (!LARGE.tryAcquire(20, TimeUnit.SECONDS)) {
            throw Problems.unavailable("Too many large requests are being read. Try again in a moment.");
        }
        try {
            byte[] rest = body.readNBytes(Math.max(0, limit + 1 - start.length));
            if (start.length + rest.length > limit) {
                throw Problems.tooLarge(limit);
            }
            byte[] whole = Arrays.copyOf(start, start.length + rest.length);
            System.arraycopy(rest, 0, whole, start.length, rest.length);
            return reader.apply(whole);
        } finally {
            LARGE.release();
        }
    }
}
