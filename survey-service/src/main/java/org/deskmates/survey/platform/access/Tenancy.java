package org.deskmates.survey.platform.access;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Whether an account and its e-mail address are the district's, at a provider that serves the whole world. */
@Singleton
class Tenancy {
    private static final Set<String> GOOGLE = Set.of("https://accounts.google.com", "accounts.google.com");

    /** Entra ID has written its flag as a boolean and as a digit. */
    private static final Set<String> YES = Set.of("true", "1");

    private final Set<String> tenants;
    private final Set<String> domains;

    Tenancy(
            @ConfigProperty(name = "deskmates.oidc.tenants") Optional<List<String>> tenants,
            @ConfigProperty(name = "deskmates.oidc.domains") Optional<List<String>> domains) {
        this.tenants = lowered(tenants);
        this.domains = lowered(domains);
    }

    /** Without a tenant or a domain, nobody is matched by address. */
    boolean trustsAddresses() {
        return !tenants.isEmpty() || !domains.isEmpty();
    }

    /** The tenant is Entra ID's {@code tid}, Clever's {@code district} or Google's {@code hd}. */
    boolean admits(Function<String, Optional<String>> claim) {
        Stream<String> names = isEntra(claim) ? Stream.of("tid") : Stream.of("tid", "district", "hd");
        return tenants.isEmpty()
                || names.flatMap(name -> claim.apply(name).stream())
                        .anyMatch(tenant -> tenants.contains(tenant.toLowerCase(Locale.ROOT)));
    }

    /** The address of an account that was admitted, where the provider vouches for it. */
    Optional<String> address(Function<String, Optional<String>> claim) {
        return claim.apply("email")
                .filter(email -> trustsAddresses() && AccountIds.isAddress(email) && isVerified(claim))
                .map(AccountIds::canonical)
                .filter(email -> domains.isEmpty() || domains.contains(email.substring(email.lastIndexOf('@') + 1)));
    }

    private static boolean isVerified(Function<String, Optional<String>> claim) {
        // Anyone can open a private Google account on a work address, and keep it after leaving.
        if (claim.apply("iss").filter(GOOGLE::contains).isPresent()
                && claim.apply("hd").isEmpty()) {
            return false;
        }
        // Clever passes on what the school's records hold, which for a pupil may be a parent's address.
        if (claim.apply("user_type").filter("student"::equals).isPresent()) {
            return false;
        }
        String flag = isEntra(claim) ? "xms_edov" : "email_verified";
        return claim.apply(flag).filter(YES::contains).isPresent();
    }

    /** Any tenant of Entra ID can add claims to its tokens, so those that other providers use mean nothing there. */
    private static boolean isEntra(Function<String, Optional<String>> claim) {
        return claim.apply("tid").isPresent()
                && (claim.apply("ver").isPresent() || claim.apply("xms_edov").isPresent());
    }

    private static Set<String> lowered(Optional<List<String>> setting) {
        return setting.orElse(List.of()).stream()
                .map(value -> value.strip().replaceFirst("^@", "").toLowerCase(Locale.ROOT))
                .filter(value -> !value.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }
}
