package org.deskmates.survey.platform.access;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The people whom one school knows. Mentions that share an id or an address are one person. */
public final class Staff {
    private final List<StaffMember> people = new ArrayList<>();

    /** Of two mentions, the earlier one gives the account and the name. */
    Staff(List<StaffMember> mentions) {
        for (StaffMember mention : mentions) {
            List<StaffMember> same = people.stream()
                    .filter(person -> !Collections.disjoint(person.accounts(), mention.accounts()))
                    .toList();
            if (same.isEmpty()) {
                people.add(mention);
            } else {
                StaffMember whole = same.stream().reduce(StaffMember::with).orElseThrow();
                people.set(people.indexOf(same.get(0)), whole.with(mention));
                same.stream().skip(1).forEach(people::remove);
            }
        }
    }

    /** Those who have a role, by name. */
    public List<StaffMember> members() {
        return people.stream()
                .filter(person -> person.role() != null)
                .sorted(Comparator.comparing(StaffMember::label, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** Whoever goes by this id. Of a stranger, only the id is known. */
    public StaffMember withAccount(String account) {
        return find(account).orElseGet(() -> StaffMember.of(account, null, null, null, StaffMember.Source.CLAIMS));
    }

    public Optional<StaffMember> find(String account) {
        return people.stream().filter(person -> person.goesBy(account)).findFirst();
    }
}
