package org.deskmates.survey.platform.access;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the provider says of someone. A session keeps this, and {@link Callers} adds what the lists say at each request.
 *
 * @param email in lower case, and only where it is verified and the district's
 * @param role from the claims, as are the schools
 */
public record Identity(
        String subject,
        @Nullable String email,
        @Nullable String name,
        @Nullable Role role,
        Set<String> schools) {
    public static final Identity OPERATOR =
            new Identity(Caller.OPERATOR.subject(), null, null, Role.DISTRICT_ADMIN, Set.of());

    /** What an entry of a list is matched with. A subject that only looks like an address must not pass for it. */
    Set<String> listedAs() {
        Set<String> keys = new HashSet<>();
        if (!AccountIds.isAddress(subject)) {
            keys.add(subject);
        }
        if (email != null) {
            keys.add(email);
        }
        return keys;
    }

    /** The ids that they go by in every school. */
    Set<String> accounts() {
        Set<String> accounts = listedAs();
        accounts.add(subject);
        accounts.add(AccountIds.canonical(subject));
        return accounts;
    }
}
