package org.deskmates.survey.access;

import jakarta.inject.Singleton;
import jakarta.json.JsonString;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deskmates.survey.rest.Problems;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/** Reads the caller from a verified token. A claim is a text or a list of them; dots reach into a nested one. */
@Singleton
class Claims {
    private final String subjectClaim;
    private final String rolesClaim;
    private final String schoolsClaim;

    Claims(
            @ConfigProperty(name = "deskmates.oidc.subject-claim") String subjectClaim,
            @ConfigProperty(name = "deskmates.oidc.roles-claim") String rolesClaim,
            @ConfigProperty(name = "deskmates.oidc.schools-claim") String schoolsClaim) {
        this.subjectClaim = subjectClaim;
        this.rolesClaim = rolesClaim;
        this.schoolsClaim = schoolsClaim;
    }

    Caller caller(JsonWebToken token) {
        List<String> roles = texts(claim(token, rolesClaim));
        Role role = Arrays.stream(Role.values())
                .filter(known -> roles.contains(known.toString()))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> Problems.forbidden("Your account's claim \"" + rolesClaim + "\" holds none of "
                        + Arrays.toString(Role.values()) + ". Ask an administrator."));
        String subject = texts(claim(token, subjectClaim)).stream()
                .filter(text -> !text.isBlank() && !text.equals(Caller.OPERATOR.subject()))
                .findFirst()
                .orElseThrow(() -> Problems.forbidden(
                        "Your account has no usable claim \"" + subjectClaim + "\". Ask an administrator."));
        return new Caller(subject, role, Set.copyOf(texts(claim(token, schoolsClaim))));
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

    private static List<String> texts(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().flatMap(item -> texts(item).stream()).toList();
        }
        if (value instanceof JsonString text) {
            return List.of(text.getString());
        }
        return value == null || value instanceof Map ? List.of() : List.of(value.toString());
    }
}
