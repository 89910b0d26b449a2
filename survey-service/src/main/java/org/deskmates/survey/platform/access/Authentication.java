package org.deskmates.survey.platform.access;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import org.deskmates.survey.platform.rest.ProblemResponses;
import org.deskmates.survey.platform.rest.Problems;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Finds out who is calling: by the local token, a token of the OpenID Connect provider, or a session. */
@Startup
@Singleton
public class Authentication {
    private static final String BEARER = "Bearer ";

    private final LocalToken localToken;
    private final Sessions sessions;
    private final Claims claims;
    private final Callers callers;
    private final ProviderSignOut signOut;
    private final CurrentIdentityAssociation identity;
    private final boolean hasProvider;

    Authentication(
            LocalToken localToken,
            Sessions sessions,
            Claims claims,
            Callers callers,
            ProviderSignOut signOut,
            CurrentIdentityAssociation identity,
            @ConfigProperty(name = "quarkus.oidc.auth-server-url") Optional<String> provider) {
        this.localToken = localToken;
        this.sessions = sessions;
        this.claims = claims;
        this.callers = callers;
        this.signOut = signOut;
        this.identity = identity;
        hasProvider = provider.isPresent();
        if (!hasProvider && !localToken.isSet()) {
            throw new ConfigurationException(
                    "There is no access control. Set DESKMATES_TOKEN, QUARKUS_OIDC_AUTH_SERVER_URL or both.");
        }
    }

    /** Whether people can sign in at {@code /sign-in/provider}. */
    public boolean hasProvider() {
        return hasProvider;
    }

    Identity byBearerToken(RoutingContext request) {
        String header = request.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw Problems.unauthenticated("Send the header \"Authorization: Bearer TOKEN\".");
        }
        if (localToken.matches(header.substring(BEARER.length()).strip())) {
            return Identity.OPERATOR;
        }
        JsonWebToken token = providersToken();
        if (signOut.mayHaveShown(token)) {
            throw Problems.unauthenticated("This is the ID token of a sign-in. Send an access token.");
        }
        return claims.identity(token);
    }

    public Identity byProvider() {
        return claims.identity(providersToken());
    }

    Identity bySession(RoutingContext request) {
        return sessionOf(request)
                .flatMap(sessions::find)
                .orElseThrow(() -> Problems.unauthenticated("Sign in to see this page."));
    }

    /** Someone who has lost their last role loses their session, so that another can sign in on that browser. */
    public Caller withRole(Identity person, RoutingContext request) {
        Optional<Caller> caller = callers.of(person);
        if (caller.isEmpty() && !ProblemResponses.isApi(request)) {
            sessionOf(request).ifPresent(sessions::close);
        }
        return caller.orElseThrow(() -> claims.noRole(person));
    }

    private static Optional<String> sessionOf(RoutingContext request) {
        return Optional.ofNullable(request.request().getCookie(Sessions.COOKIE)).map(Cookie::getValue);
    }

    private JsonWebToken providersToken() {
        try {
            if (hasProvider && identity.getIdentity().getPrincipal() instanceof JsonWebToken token) {
                return token;
            }
        } catch (AuthenticationFailedException e) {
            throw Problems.unauthenticated("The token is not valid here, or has expired. Get a new one.");
        }
        throw Problems.unauthenticated("The token is not valid here. Check it, or get a new one.");
    }
}
