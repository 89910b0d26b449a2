package org.deskmates.survey.platform.access;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.deskmates.model.WireName;
import org.jspecify.annotations.Nullable;

/**
 * One person, as all that a school knows of them adds up.
 *
 * @param account the id to give them a class by: the roster's, or else the staff list's, or else their subject
 * @param role the highest of their sources; missing for someone who once signed in and has no source left
 * @param accounts every id that they are known by
 */
public record StaffMember(
        String account,
        @Nullable String name,
        @Nullable String email,
        @Nullable Role role,
        List<Source> sources,
        Set<String> accounts) {

    /** What gives someone their role. The claims are those of their last sign-in. */
    public enum Source {
        ROSTER,
        LIST,
        CLAIMS;

        @Override
        public String toString() {
            return WireName.of(this);
        }
    }

    static StaffMember of(
            String account, @Nullable String name, @Nullable String email, @Nullable Role role, Source source) {
        Set<String> accounts = new TreeSet<>(List.of(account, AccountIds.canonical(account)));
        if (email != null) {
            accounts.add(email);
        }
        String address = email == null && source == Source.LIST && AccountIds.isAddress(account) ? account : email;
        return new StaffMember(account, name, address, role, role == null ? List.of() : List.of(source), accounts);
    }

    /** What to call them on a page. */
    public String label() {
        return name != null ? name : Objects.requireNonNullElse(email, account);
    }

    public boolean goesBy(String id) {
        return accounts.contains(AccountIds.canonical(id));
    }

    public boolean onList() {
        return sources.contains(Source.LIST);
    }

    /** Where both know something, this one counts. */
    StaffMember with(StaffMember same) {
        Set<String> all = new TreeSet<>(accounts);
        all.addAll(same.accounts);
        return new StaffMember(
                account,
                name != null ? name : same.name,
                email != null ? email : same.email,
                role == null || (same.role != null && same.role.compareTo(role) > 0) ? same.role : role,
                Stream.concat(sources.stream(), same.sources.stream())
                        .distinct()
                        .sorted()
                        .toList(),
                all);
    }
}
