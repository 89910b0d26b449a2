package org.deskmates.system.district;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.deskmates.launcher.stack.Service;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.ServiceProcess;
import org.deskmates.system.harness.Stack;

/**
 * A made-up account at a provider that says nothing of roles or schools, with the claims that Google, Entra ID or
 * Clever document. One more replica takes all three as its district's.
 */
record PlainAccount(String subject, Map<String, Object> claims) {
    static final String DOMAIN = "example.org";
    static final String FIRST_ADMIN = "first@" + DOMAIN;

    private static final String TENANT = "11111111-2222-3333-4444-555555555555";
    private static final String CLEVER_DISTRICT = "5f0000000000000000000001";
    private static final String ISSUER = "plain";
    private static ServiceProcess replica;

    static PlainAccount google(String email) {
        String digits = "1" + Long.toUnsignedString(UUID.randomUUID().getLeastSignificantBits());
        return new PlainAccount(
                digits,
                Map.of("azp", "deskmates", "hd", DOMAIN, "email", email, "email_verified", true, "name", "Gina Gee"));
    }

    static PlainAccount entra(String email) {
        return new PlainAccount(
                        "pairwise-" + UUID.randomUUID(),
                        Map.of("ver", "2.0", "tid", TENANT, "email", email, "xms_edov", true, "name", "Enzo Ee"))
                .with("oid", UUID.randomUUID().toString())
                .with("preferred_username", email);
    }

    static PlainAccount clever(String id, String email) {
        return new PlainAccount(
                        id, Map.of("multi_role_user_id", id, "district", CLEVER_DISTRICT, "user_type", "teacher"))
                .with("email", email)
                .with("email_verified", false)
                .with("given_name", "Cleo")
                .with("family_name", "Cee");
    }

    /** Without a value, the claim is left out. */
    PlainAccount with(String claim, Object value) {
        Map<String, Object> changed = new HashMap<>(claims);
        changed.compute(claim, (name, old) -> value);
        return new PlainAccount(subject, changed);
    }

    Api api() {
        return new Api(
                url(),
                District.PROVIDER
                        .issueToken(ISSUER, subject, "deskmates", claims, 3600)
                        .serialize());
    }

    District.SignIn signIn() {
        return District.signIn(url(), new DefaultOAuth2TokenCallback(ISSUER, subject, "JWT", null, claims, 3600));
    }

    Api browser() {
        return signIn().browser();
    }

    static synchronized URI url() {
        if (replica == null) {
            Map<String, String> settings = Map.of(
                    "DESKMATES_TOKEN", "",
                    "QUARKUS_OIDC_AUTH_SERVER_URL",
                            District.PROVIDER.issuerUrl(ISSUER).toString(),
                    "QUARKUS_OIDC_CREDENTIALS_SECRET", "a-secret-of-at-least-thirty-two-characters",
                    "QUARKUS_OIDC_AUTHENTICATION_EXTRA_PARAMS_PROMPT", "none",
                    "DESKMATES_OIDC_TENANTS", String.join(",", DOMAIN, TENANT, CLEVER_DISTRICT),
                    "DESKMATES_OIDC_END_SESSION", "true",
                    "DESKMATES_FIRST_ADMIN", "First@" + DOMAIN,
                    "DESKMATES_EXPIRY_INTERVAL", "1s");
            replica = Stack.shared().start(Service.SURVEY, settings);
            Runtime.getRuntime().addShutdownHook(new Thread(replica::close));
        }
        return replica.url();
    }
}
