package org.deskmates.survey.charts.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deskmates.survey.plans.Plans;

/** Serves {@code .../chart}, and the pages' {@code .../room}, as those of {@code .../charts/main}. */
@Singleton
class MainChartAddresses {
    /** After the guard on addresses, and before all of Quarkus's own filters. */
    private static final int SECOND = 900;

    private static final Pattern CHART = Pattern.compile("((?:/api/v1)?/schools/[^/]+/classes/[^/]+)/chart(/.*)?");
    private static final Pattern ROOM = Pattern.compile("(/schools/[^/]+/classes/[^/]+)(/room(?:/.*)?)");

    void register(@Observes Filters filters) {
        filters.register(MainChartAddresses::route, SECOND);
    }

    private static void route(RoutingContext context) {
        String path = Objects.requireNonNullElse(context.request().path(), "");
        String query = context.request().query();
        Stream.of(CHART, ROOM)
                .map(pattern -> pattern.matcher(path))
                .filter(Matcher::matches)
                .findFirst()
                .map(found ->
                        found.group(1) + "/charts/" + Plans.MAIN_CHART + Objects.requireNonNullElse(found.group(2), ""))
                .ifPresentOrElse(full -> context.reroute(query == null ? full : full + "?" + query), context::next);
    }
}
