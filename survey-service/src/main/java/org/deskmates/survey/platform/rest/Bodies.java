package org.deskmates.survey.platform.rest;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.function.Function;
import org.deskmates.json.Field;
import org.deskmates.model.Limits;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Keeps request bodies within their limits, one by one and all together. */
public class Bodies {
    /** Bodies on their way in share 32 MB. */
    private static final LargeBodies LARGE = new LargeBodies(256, Duration.ofSeconds(20));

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
            byte[] start = body.readNBytes(LargeBodies.CHUNK);
            if (start.length > limit) {
                throw Problems.tooLarge(limit);
            }
            return start.length < LargeBodies.CHUNK ? reader.apply(start) : LARGE.read(start, body, limit, reader);
        } catch (IOException e) {
            throw Problems.invalid("body", "did not arrive whole. Send it again.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Problems.unavailable("The service is stopping. Try again in a moment.");
        }
    }
}
