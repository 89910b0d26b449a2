package org.deskmates.survey.access;

import io.quarkus.security.Authenticated;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.deskmates.survey.rest.PrivateCookie;
import org.deskmates.survey.rest.Problems;
import org.jspecify.annotations.Nullable;

/** Turns a sign-in link, or a sign-in at the OpenID Connect provider, into a session for the pages. */
@Path("/")
public class SignInResource {
    private final LocalToken localToken;
    private final Authentication authentication;
    private final Sessions sessions;

    SignInResource(LocalToken localToken, Authentication authentication, Sessions sessions) {
        this.localToken = localToken;
        this.authentication = authentication;
        this.sessions = sessions;
    }

    @GET
    @Path("sign-in")
    @Open
    public Response byTicket(@QueryParam("ticket") @Nullable String ticket, RoutingContext request) {
        if (ticket == null || !localToken.honours(ticket, Instant.now())) {
            throw Problems.unauthenticated("This sign-in link is incomplete or has expired. Ask for a new one.");
        }
        return home(request, sessions.open(Caller.OPERATOR));
    }

    @GET
    @Path("sign-in/provider")
    @Open
    @Authenticated
    public Response byProvider(RoutingContext request) {
        // The provider's tokens have done their work. Left in the browser, they would undo signing out.
        for (Cookie cookie : List.copyOf(request.request().cookies())) {
            if (cookie.getName().startsWith("q_session")) {
                request.response()
                        .addCookie(Cookie.cookie(cookie.getName(), "")
                                .setPath("/sign-in")
                                .setMaxAge(0));
            }
        }
        return home(request, sessions.open(authentication.byProvider()));
    }

    @POST
    @Path("sign-out")
    @Open
    public Response signOut(@CookieParam(Sessions.COOKIE) @Nullable String secret, RoutingContext request) {
        if (secret != null) {
            sessions.close(secret);
        }
        return home(request, "");
    }

    private static Response home(RoutingContext request, String secret) {
        PrivateCookie.set(request, Sessions.COOKIE, secret, Sessions.LIFETIME);
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, "/")
                .build();
    }
}
