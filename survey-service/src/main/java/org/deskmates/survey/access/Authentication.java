package org.deskmates.survey.access;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import org.deskmates.survey.rest.Problems;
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
    private final CurrentIdentityAssociation identity;
    private final boolean hasProvider;

    Authentication(
            LocalToken localToken,
            Sessions sessions,
            Claims claims,
            CurrentIdentityAssociation identity,
            @ConfigProperty(name = "quarkus.oidc.auth-server-url") Optional<String> provider) {
        this.localToken = localToken;
        this.sessions = sessions;
        this.claims = claims;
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

    Caller byBearerToken(RoutingContext request) {
        String header = request.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw Problems.unauthenticated("Send the header \"Authorization: Bearer TOKEN\".");
        }
        return localToken.matches(header.substring(BEARER.length()).strip()) ? Caller.OPERATOR : byProvider();
    }

    Caller byProvider() {
        try {
            if (hasProvider && identity.getIdentity().getPrincipal() instanceof JsonWebToken token) {
                return claims.caller(token);
            }
        } catch (AuthenticationFailedException e) {
            throw Problems.unauthenticated("The token is not valid here, or has expired. Get a new one.");
        }
        throw Problems.unauthenticated("The token is not valid here. Check it, or get a new one.");
    }

    Caller bySession(RoutingContext request) {
        return Optional.ofNullable(request.request().getCookie(Sessions.COOKIE))
                .map(Cookie::getValue)
                .flatMap(sessions::find)
                .orElseThrow(() -> Problems.unauthenticated("Sign in to see this page."));
    }
}
