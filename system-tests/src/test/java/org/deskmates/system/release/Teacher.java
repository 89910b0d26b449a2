package org.deskmates.system.release;

import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.token.DefaultOAuth2TokenCallback;
import org.deskmates.system.harness.Api;
import org.deskmates.system.harness.Reply;

/** The made-up district's teacher, and the provider that vouches for them. */
final class Teacher implements AutoCloseable {
    static final String SUBJECT = "t1";

    private static final String ISSUER = "release";
    private static final Map<String, Object> CLAIMS =
            Map.of("roles", List.of("teacher"), "schools", List.of(MadeUpDistrict.SCHOOL));

    private final MockOAuth2Server provider = new MockOAuth2Server();

    Teacher() {
        provider.start(InetAddress.getLoopbackAddress(), 0);
    }

    /** The variables that survey-service has under the release and after the upgrade. */
    Map<String, String> settings() {
        return Map.of(
                "QUARKUS_OIDC_AUTH_SERVER_URL", provider.issuerUrl(ISSUER).toString(),
                "QUARKUS_OIDC_CREDENTIALS_SECRET", "a-secret-of-at-least-thirty-two-characters",
                "DESKMATES_PUBLIC_URL", "https://seats.example.org",
                "DESKMATES_EXPIRY_INTERVAL", "1s");
    }

    Api at(URI url) {
        return new Api(
                url,
                provider.issueToken(ISSUER, SUBJECT, "deskmates", CLAIMS, 3600).serialize());
    }

    /** Signs in as a browser does, and gives the cookies that it is left with. */
    String signIn(URI url) {
        provider.enqueueCallback(new DefaultOAuth2TokenCallback(ISSUER, SUBJECT, "JWT", null, CLAIMS, 3600));
        Map<String, String> jar = new TreeMap<>();
        String next = url + "/sign-in/provider";
        Reply reply;
        do {
            reply = new Api(url, null).with("Cookie", header(jar)).get(next);
            for (String cookie : reply.response().headers().allValues("Set-Cookie")) {
                String[] pair = cookie.split(";")[0].split("=", 2);
                jar.compute(pair[0], (name, old) -> pair[1].isEmpty() ? null : pair[1]);
            }
            next = reply.header("Location");
        } while (reply.status() == 302);
        reply.expect(303);
        return header(jar);
    }

    private static String header(Map<String, String> jar) {
        return jar.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
    }

    @Override
    public void close() {
        provider.shutdown();
    }
}
