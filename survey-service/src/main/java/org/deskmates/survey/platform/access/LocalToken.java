package org.deskmates.survey.platform.access;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.deskmates.survey.platform.rest.Digests;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The operator's token, and the expiring tickets that stand in for it in a sign-in link. */
@Singleton
public class LocalToken {
    private final Optional<byte[]> digest;

    LocalToken(@ConfigProperty(name = "deskmates.token") Optional<String> token) {
        digest = token.map(String::strip).filter(text -> !text.isEmpty()).map(Digests::of);
    }

    boolean isSet() {
        return digest.isPresent();
    }

    boolean matches(String token) {
        return digest.filter(own -> MessageDigest.isEqual(own, Digests.of(token)))
                .isPresent();
    }

    public String ticket(Instant expiry) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(digest.orElseThrow(), "HmacSHA256"));
            byte[] signature = mac.doFinal(("ticket " + expiry.getEpochSecond()).getBytes(StandardCharsets.UTF_8));
            return expiry.getEpochSecond() + "-" + HexFormat.of().formatHex(signature, 0, 16);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public boolean honours(String ticket, Instant now) {
        if (!isSet() || !ticket.matches("\\d{1,12}-\\p{XDigit}+")) {
            return false;
        }
        Instant expiry = Instant.ofEpochSecond(Long.parseLong(ticket.substring(0, ticket.indexOf('-'))));
        return now.isBefore(expiry) && MessageDigest.isEqual(Digests.of(ticket), Digests.of(ticket(expiry)));
    }
}
