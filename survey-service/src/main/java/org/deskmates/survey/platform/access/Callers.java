package org.deskmates.survey.platform.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deskmates.survey.platform.access.StaffRepository.Entry;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Adds up what the claims, the rosters, the staff list and the settings give someone. Nothing of it is cached. */
@Singleton
class Callers {
    private final StaffRepository staff;
    private final Set<String> firstAdministrators;

    Callers(
            StaffRepository staff,
            Tenancy tenancy,
            @ConfigProperty(name = "deskmates.first-admin") Optional<List<String>> setting) {
        this.staff = staff;
        firstAdministrators = setting.orElse(List.of()).stream()
                .map(account -> AccountIds.canonical(account.strip()))
                .collect(Collectors.toUnmodifiableSet());
        if (!tenancy.trustsAddresses() && firstAdministrators.stream().anyMatch(AccountIds::isAddress)) {
            throw new ConfigurationException("DESKMATES_FIRST_ADMIN is an e-mail address, and no address is trusted."
                    + " Set DESKMATES_OIDC_TENANTS or DESKMATES_OIDC_DOMAINS, or give the account's subject.");
        }
    }

    /** Empty for someone who has no role. */
    Optional<Caller> of(Identity identity) {
        if (identity.equals(Identity.OPERATOR)) {
            return Optional.of(Caller.OPERATOR);
        }
        List<Role> roles = new ArrayList<>();
        Map<String, List<Role>> bySchool = new HashMap<>();
        Role claimed = identity.role();
        if (claimed != null) {
            roles.add(claimed);
            identity.schools().forEach(school -> bySchool.put(school, new ArrayList<>(List.of(claimed))));
        }
        if (!Collections.disjoint(firstAdministrators, identity.listedAs())) {
            roles.add(Role.DISTRICT_ADMIN);
        }
        List<Entry> entries = staff.matching(identity.listedAs());
        for (Entry entry : entries) {
            roles.add(entry.role());
            if (entry.school() != null) {
                bySchool.computeIfAbsent(entry.school(), school -> new ArrayList<>())
                        .add(entry.role());
            }
        }
        Map<String, Caller.Post> posts = new HashMap<>();
        bySchool.forEach((school, held) ->
                posts.put(school, new Caller.Post(Collections.max(held), accounts(identity, school, entries))));
        return roles.stream()
                .max(Comparator.naturalOrder())
                .map(role -> new Caller(identity.subject(), role, Set.copyOf(posts.keySet()), posts));
    }

    private static Set<String> accounts(Identity identity, String school, List<Entry> entries) {
        Set<String> accounts = identity.accounts();
        entries.stream().filter(entry -> school.equals(entry.school())).forEach(entry -> accounts.add(entry.account()));
        return Set.copyOf(accounts);
    }
}
