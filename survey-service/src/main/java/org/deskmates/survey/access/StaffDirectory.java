package org.deskmates.survey.access;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.deskmates.survey.access.StaffMember.Source;
import org.jspecify.annotations.Nullable;

/** The one place to ask who works at a school: its roster, its staff list and those who have signed in. */
@Singleton
public class StaffDirectory {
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
}
