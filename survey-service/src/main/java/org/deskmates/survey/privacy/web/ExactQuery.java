package org.deskmates.survey.privacy.web;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Set;
import org.deskmates.survey.platform.rest.Problems;

/** Refuses a query that an export or erasure would overlook: its sender meant to limit it, and it would reach further. */
@Singleton
class ExactQuery {
    private static final String LANGUAGE = "lang";

    private final RoutingContext request;

    ExactQuery(RoutingContext request) {
        this.request = request;
    }

    void none() {
        allow(Set.of(), "This address takes no parameters. To erase less, use the address of a class or a pupil.");
    }

    void atMostAClass() {
        allow(Set.of("class"), "Give one class=ID to keep to that class, or nothing for the whole school.");
    }

    /** Reads the raw query, since the parsed one hides a name's case, an empty value and a second value. */
    private void allow(Set<String> names, String advice) {
        int limits = 0;
        String query = Objects.requireNonNullElse(request.request().query(), "");
        if (query.contains(";")) {
            throw Problems.invalid("address", "has a semicolon, which would cut an id short. Write it as %3B.");
        }
        for (String pair : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (pair.isEmpty() || parts[0].equals(LANGUAGE)) {
                continue;
            }
            if (!names.contains(parts[0])) {
                throw Problems.invalid(parts[0], "is not a known parameter. " + advice);
            }
            if (parts.length < 2 || parts[1].isEmpty()) {
                throw Problems.invalid(parts[0], "is empty. " + advice);
            }
            if (++limits > 1) {
                throw Problems.invalid(parts[0], "is given twice. " + advice);
            }
        }
    }
}
