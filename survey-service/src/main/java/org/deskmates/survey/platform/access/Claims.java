package org.deskmates.survey.platform.access;

import jakarta.inject.Singleton;
import jakarta.json.JsonString;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.rest.Problems;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/** Reads who someone is from a verified token. A claim is a text or a list of them; dots reach into a nested one. */
@Singleton
class Claims {
    private final Tenancy tenancy;
    private final Texts texts;
    private final String subjectClaim;
    private final String rolesClaim;
    private final String schoolsClaim;

    Claims(
            Tenancy tenancy,
            Texts texts,
            @ConfigProperty(name = "deskmates.oidc.subject-claim") String subjectClaim,
            @ConfigProperty(name = "deskmates.oidc.roles-claim") String rolesClaim,
            @ConfigProperty(name = "deskmates.oidc.schools-claim") String schoolsClaim) {
        this.tenancy = tenancy;
        this.texts = texts;
        this.subjectClaim = subjectClaim;
        this.rolesClaim = rolesClaim;
        this.schoolsClaim = schoolsClaim;
    }

    Identity identity(JsonWebToken token) {
        Function<String, Optional<String>> first = name -> values(claim(token, name)).stream()
                .filter(text -> !text.isBlank())
                .findFirst();
        if (!tenancy.admits(first)) {
            throw texts.refusal(403, "forbidden", "staff_other_tenant");
        }
        String subject = first.apply(subjectClaim)
                .filter(text -> !text.equals(Caller.OPERATOR.subject()))
                .orElseThrow(() -> Problems.forbidden(
                        "Your account has no usable claim \"" + subjectClaim + "\". Ask an administrator."));
        Optional<Role> role = values(claim(token, rolesClaim)).stream()
                .flatMap(name -> Role.named(name).stream())
                .max(Comparator.naturalOrder());
        Optional<String> name = first.apply("name")
                .or(() -> first.apply("family_name")
                        .map(family -> (first.apply("given_name").orElse("") + " " + family).strip()));
        return new Identity(
                subject,
                tenancy.address(first).orElse(null),
                name.orElse(null),
                role.orElse(null),
                Set.copyOf(values(claim(token, schoolsClaim))));
    }

    /** Names the account, since that is what an administrator needs to put it on the list. */
    ProblemException noRole(Identity identity) {
        return identity.email() == null
                ? texts.refusal(403, "forbidden", "staff_unknown_subject", identity.subject(), rolesClaim)
                : texts.refusal(403, "forbidden", "staff_unknown_address", identity.email(), rolesClaim);
    }

    private static @Nullable Object claim(JsonWebToken token, String name) {
        if (token.containsClaim(name)) {
            return token.getClaim(name);
        }
        String[] steps = name.split("\\.");
        Object value = token.getClaim(steps[0]);
        for (int i = 1; i < steps.length; i++) {
            value = value instanceof Map<?, ?> object ? object.get(steps[i]) : null;
        }
        return value;
    }

    private static List<String> values(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().flatMap(item -> values(item).stream()).toList();
        }
        if (value instanceof JsonString text) {
            return List.of(text.getString());
        }
        return value == null || value instanceof Map ? List.of() : List.of(value.toString());
    }
}
