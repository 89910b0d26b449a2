package org.deskmates.survey.platform.rest;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.deskmates.json.Json;
import org.deskmates.model.Problem;

/** Refuses an address that the router would tidy into another one: a pupil's into their class's or school's. */
@Singleton
class AddressGuard {
    /** Above Quarkus's own filters, of which the highest has 300. */
    private static final int FIRST = 1000;

    private static final Pattern DOT_SEGMENT = Pattern.compile("(?i)/(\\.|%2e){1,2}([/;]|$)");
    private static final Pattern EMPTY_SEGMENT = Pattern.compile("[^/]//");
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    void register(@Observes Filters filters) {
        filters.register(AddressGuard::check, FIRST);
    }

    private static void check(RoutingContext context) {
        String path = context.request().path();
        fault(context.request().method().name(), path == null ? "" : path)
                .ifPresentOrElse(fault -> refuse(context, fault), context::next);
    }

    static Optional<String> fault(String method, String path) {
        if (DOT_SEGMENT.matcher(path).find()) {
            return Optional.of("has . or .. as a segment. For an id that is stored so, write " + DotIds.inAddress(".")
                    + " or " + DotIds.inAddress("..") + " instead.");
        }
        if (READING.contains(method)) {
            return Optional.empty();
        }
        if (EMPTY_SEGMENT.matcher(path).find()) {
            return Optional.of("has an empty segment. Check that no id is missing.");
        }
        if (path.contains(";")) {
            return Optional.of("has a semicolon, which would cut an id short. Write it as %3B.");
        }
        // A client that resolves classes/4B/pupils/.. itself sends classes/4B/.
        if (path.endsWith("/") && !method.equals("POST")) {
            return Optional.of("ends in a slash. Check that no id is missing, and leave the slash out.");
        }
        return Optional.empty();
    }

    private static void refuse(RoutingContext context, String fault) {
        // An unread body would hold up the connection's next request.
        context.request().resume();
        context.response()
                .setStatusCode(400)
                .putHeader(HttpHeaders.CONTENT_TYPE, "application/problem+json")
                .end(Buffer.buffer(Json.bytes(Problem.invalid("address", fault))));
    }
}
