package org.deskmates.survey.platform.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.deskmates.survey.platform.access.Authentication;
import org.deskmates.survey.platform.access.Identity;
import org.deskmates.survey.platform.access.LocalToken;
import org.deskmates.survey.platform.access.Open;
import org.deskmates.survey.platform.access.ProviderSignOut;
import org.deskmates.survey.platform.access.Sessions;
import org.deskmates.survey.platform.access.SignIns;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.rest.PrivateCookie;
import org.deskmates.survey.platform.rest.Problems;
import org.jspecify.annotations.Nullable;

/** Turns a sign-in link, or a sign-in at the OpenID Connect provider, into a session for the pages. */
@Path("/")
public class SignInResource {
    @CheckedTemplate(basePath = "pages", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance signOut(String provider);
    }

    private final LocalToken localToken;
    private final Authentication authentication;
    private final Sessions sessions;
    private final SignIns signIns;
    private final ProviderSignOut providerSignOut;
    private final SecurityIdentity signedIn;
    private final Pages pages;

    SignInResource(
            LocalToken localToken,
            Authentication authentication,
            Sessions sessions,
            SignIns signIns,
            ProviderSignOut providerSignOut,
            SecurityIdentity signedIn,
            Pages pages) {
        this.localToken = localToken;
        this.authentication = authentication;
        this.sessions = sessions;
        this.signIns = signIns;
        this.providerSignOut = providerSignOut;
        this.signedIn = signedIn;
        this.pages = pages;
    }

    @GET
    @Path("sign-in")
    @Open
    public Response byTicket(@QueryParam("ticket") @Nullable String ticket, RoutingContext request) {
        if (ticket == null || !localToken.honours(ticket, Instant.now())) {
            throw Problems.unauthenticated("This sign-in link is incomplete or has expired. Ask for a new one.");
        }
        return home(request, sessions.open(Identity.OPERATOR, null));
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
        Identity identity = authentication.byProvider();
        signIns.note(identity, authentication.withRole(identity, request));
        String signOutAddress = providerSignOut.address(signedIn, request).orElse(null);
        return home(request, sessions.open(identity, signOutAddress));
    }

    @POST
    @Path("sign-out")
    @Open
    public Response signOut(@CookieParam(Sessions.COOKIE) @Nullable String secret, RoutingContext request) {
        PrivateCookie.set(request, Sessions.COOKIE, "", Sessions.LIFETIME);
        return Optional.ofNullable(secret)
                .flatMap(sessions::close)
                .map(this::onwardTo)
                .orElseGet(() -> pages.redirect("/"));
    }

    /** A redirect would count as the form's target, which the pages' policy keeps to this site. */
    private Response onwardTo(String provider) {
        return Response.fromResponse(pages.of(Templates.signOut(provider)).ok())
                .header("Refresh", "0; url=" + provider)
                .build();
    }

    private Response home(RoutingContext request, String secret) {
        PrivateCookie.set(request, Sessions.COOKIE, secret, Sessions.LIFETIME);
        return pages.redirect("/");
    }
}
