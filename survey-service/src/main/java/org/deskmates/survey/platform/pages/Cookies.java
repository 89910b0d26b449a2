package org.deskmates.survey.platform.pages;

import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import org.deskmates.survey.platform.rest.PrivateCookie;
import org.jspecify.annotations.Nullable;

/** What the pages keep in the browser, apart from the session. */
enum Cookies {
    LANGUAGE("deskmates_language", Duration.ofDays(365)),
    /** The key of a text that the next page shows once. */
    NOTICE("deskmates_notice", Duration.ofMinutes(1));

    private final String cookieName;
    private final Duration lifetime;

    Cookies(String cookieName, Duration lifetime) {
        this.cookieName = cookieName;
        this.lifetime = lifetime;
    }

    @Nullable
    String in(RoutingContext request) {
        Cookie cookie = request.request().getCookie(cookieName);
        return cookie == null ? null : cookie.getValue();
    }

    /** An empty value removes the cookie. */
    void set(RoutingContext request, String value) {
        PrivateCookie.set(request, cookieName, value, lifetime);
    }
}
