package org.deskmates.survey.platform.access;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.deskmates.survey.platform.access.StaffMember.Source;
import org.jspecify.annotations.Nullable;

/** The one place to ask who works at a school: its roster, its staff list and those who have signed in. */
@Singleton
public class StaffDirectory {
    public record RosterEntry(
            String school, String account, @Nullable String email, String name, Role role) {}

    private final StaffRepository repository;
    private final SignIns signIns;

    StaffDirectory(StaffRepository repository, SignIns signIns) {
        this.repository = repository;
        this.signIns = signIns;
    }

    /** Without a school, the district's administrators. */
    public Staff of(@Nullable String school) {
        List<StaffMember> mentions = new ArrayList<>();
        for (StaffRepository.Entry entry : repository.of(school)) {
            Source source = entry.fromRoster() ? Source.ROSTER : Source.LIST;
            mentions.add(StaffMember.of(entry.account(), entry.name(), entry.email(), entry.role(), source));
        }
        for (SignIns.SignIn seen : signIns.of(school)) {
            mentions.add(StaffMember.of(seen.subject(), seen.name(), seen.email(), seen.claimedRole(), Source.CLAIMS));
        }
        return new Staff(mentions);
    }

    /** Puts someone on the staff list, and returns whether that changed anything. */
    public boolean put(@Nullable String school, String account, @Nullable String name, Role role) {
        return repository.put(school, account, name, role);
    }

    /** Returns whether any of them was on the staff list. */
    public boolean remove(@Nullable String school, Set<String> accounts) {
        return repository.remove(school, accounts);
    }

    /** Drops the entries that a new roster lacks or has changed, and adds those that it has instead. */
    public void replaceFromRoster(List<RosterEntry> gone, List<RosterEntry> wanted) {
        repository.replaceFromRoster(gone, wanted);
    }
}
