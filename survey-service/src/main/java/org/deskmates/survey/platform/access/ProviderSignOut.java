package org.deskmates.survey.platform.access;

import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.deskmates.survey.platform.pages.Pages;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;

/** Ending the provider's session too, by OpenID Connect's RP-Initiated Logout. */
@Singleton
public class ProviderSignOut {
    private static final Logger LOG = Logger.getLogger(ProviderSignOut.class);

    private final boolean wanted;
    private final String client;
    private final Optional<String> publicUrl;

    ProviderSignOut(
            @ConfigProperty(name = "deskmates.oidc.end-session") boolean wanted,
            @ConfigProperty(name = "quarkus.oidc.client-id") String client,
            @ConfigProperty(name = "deskmates.public-url") Optional<String> publicUrl) {
        this.wanted = wanted;
        this.client = client;
        this.publicUrl = publicUrl.map(url -> url.strip().replaceFirst("/$", ""));
    }

    /** Where to send the browser when the person who is signing in now signs out. */
    public Optional<String> address(SecurityIdentity signedIn, RoutingContext request) {
        if (!wanted) {
            return Optional.empty();
        }
        OidcConfigurationMetadata provider = signedIn.getAttribute("configuration-metadata");
        String endpoint = provider.getEndSessionUri();
        if (endpoint == null) {
            LOG.warn("DESKMATES_OIDC_END_SESSION is set, but the provider names no end_session_endpoint");
            return Optional.empty();
        }
        String home = publicUrl.orElseGet(
                () -> request.request().scheme() + "://" + request.request().authority());
        return Optional.of(endpoint + (endpoint.contains("?") ? "&" : "?") + "client_id=" + Pages.encode(client)
                + "&post_logout_redirect_uri=" + Pages.encode(home + "/") + "&id_token_hint="
                + signedIn.getPrincipal(JsonWebToken.class).getRawToken());
    }

    /** That address holds the ID token, and stays in the browser's history. Its nonce keeps it from opening the API. */
    boolean mayHaveShown(JsonWebToken token) {
        return wanted && token.containsClaim("nonce");
    }
}
