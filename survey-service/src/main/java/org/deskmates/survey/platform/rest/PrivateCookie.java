package org.deskmates.survey.platform.rest;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;

/** A cookie that no script can read, and that another site's form does not send along. */
public final class PrivateCookie {
    private PrivateCookie() {}

    /** An empty value removes the cookie. */
    public static void set(RoutingContext request, String name, String value, Duration lifetime) {
        request.response()
                .addCookie(Cookie.cookie(name, value)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSecure("https".equals(request.request().scheme()))
                        .setSameSite(CookieSameSite.LAX)
                        .setMaxAge(value.isEmpty() ? 0 : lifetime.toSeconds()));
    }
}
