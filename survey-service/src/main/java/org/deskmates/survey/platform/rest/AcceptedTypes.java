package org.deskmates.survey.platform.rest;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;

/**
 * Generated clients ask for the JSON type that the OpenAPI document names for a route. Where success has no body, or is
 * a file, that is the problem's type alone, which would be refused with 406.
 */
@Singleton
class AcceptedTypes {
    private static final int PRIORITY = 1;

    void register(@Observes Filters filters) {
        filters.register(AcceptedTypes::widen, PRIORITY);
    }

    private static void widen(RoutingContext context) {
        if ("application/problem+json".equals(context.request().getHeader(HttpHeaders.ACCEPT))) {
            context.request().headers().set(HttpHeaders.ACCEPT, "*/*");
        }
        context.next();
    }
}
