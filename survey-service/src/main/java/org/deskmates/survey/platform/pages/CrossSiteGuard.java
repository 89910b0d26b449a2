package org.deskmates.survey.platform.pages;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import java.util.Set;
import org.deskmates.survey.platform.rest.ProblemResponses;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Stops cross-site request forgery: a page takes a change only where the browser says that one of these pages sent
 * it. No site can set those headers, and unlike a token they cannot be forgotten in a form or expire in an open tab.
 * Routes under {@code /api} take no cookie, so they need no guard.
 */
public class CrossSiteGuard {
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private final Texts texts;

    CrossSiteGuard(Texts texts) {
        this.texts = texts;
    }

    @ServerRequestFilter(priority = Priorities.AUTHORIZATION + 2)
    public void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (!ProblemResponses.isApi(context)
                && !READING.contains(request.method().name())
                && !isOwn(request)) {
            throw texts.refusal(403, "cross-site", "pages_cross_site");
        }
    }

    /** Browsers send {@code Sec-Fetch-Site} only over HTTPS and to loopback, and {@code Origin} everywhere. */
    private static boolean isOwn(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin");
        }
        String origin = request.getHeader("Origin");
        return origin != null
                && request.authority() != null
                && origin.replaceFirst("^https?://", "")
                        .equalsIgnoreCase(request.authority().toString());
    }
}
