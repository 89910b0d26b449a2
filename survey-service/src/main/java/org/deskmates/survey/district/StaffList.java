package org.deskmates.survey.district;

import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Set;
import org.deskmates.model.Limits;
import org.deskmates.survey.access.AccountIds;
import org.deskmates.survey.access.AuditLog;
import org.deskmates.survey.access.Caller;
import org.deskmates.survey.access.Role;
import org.deskmates.survey.access.StaffDirectory;
import org.deskmates.survey.access.StaffMember;
import org.deskmates.survey.access.StaffRepository;
import org.deskmates.survey.db.Database;
import org.deskmates.survey.pages.Naming;
import org.deskmates.survey.pages.Texts;
import org.deskmates.survey.schools.Schools;
import org.jspecify.annotations.Nullable;

/** Changes the staff list of one school or, given none, the list of the district's administrators. */
@Singleton
class StaffList {
    private final Database database;
    private final StaffRepository repository;
    private final StaffDirectory directory;
    private final AccountIds ids;
    private final Schools schools;
    private final Naming naming;
    private final AuditLog audit;
    private final Texts texts;

    StaffList(
            Database database,
            StaffRepository repository,
            StaffDirectory directory,
            AccountIds ids,
            Schools schools,
            Naming naming,
            AuditLog audit,
            Texts texts) {
        this.database = database;
        this.repository = repository;
        this.directory = directory;
        this.ids = ids;
        this.schools = schools;
        this.naming = naming;
        this.audit = audit;
        this.texts = texts;
    }

    /** The entry replaces any that the list has for the same person under another id, so a lower role takes hold. */
    StaffMember put(Caller caller, @Nullable String school, String typedAccount, String typedName, Role role) {
        if (!caller.has(role)) {
            throw texts.refusal(403, "forbidden", "staff_beyond_own");
        }
        if ((school == null) != (role == Role.DISTRICT_ADMIN)) {
            throw texts.invalid(school == null ? "staff_role_needs_school" : "staff_role_has_no_school");
        }
        String account = ids.read(typedAccount);
        String name = naming.tidy(typedName, Limits.NAME_LENGTH);
        return database.inTransaction(() -> {
            if (school != null) {
                schools.ensure(school);
            }
            Set<String> otherIds =
                    new HashSet<>(directory.of(school).withAccount(account).accounts());
            otherIds.remove(account);
            boolean replaced = repository.remove(school, otherIds);
            if (repository.put(school, account, name.isEmpty() ? null : name, role) || replaced) {
                audit.recordChange(caller, AuditLog.Action.CHANGE_STAFF, school, null, account, role);
            }
            return directory.of(school).withAccount(account);
        });
    }

    void remove(Caller caller, @Nullable String school, String account) {
        database.atomically(() -> {
            StaffMember member = directory.of(school).withAccount(account);
            if (!repository.remove(school, member.accounts())) {
                throw member.role() == null
                        ? texts.notFound("staff_not_listed")
                        : texts.conflict("staff_from_elsewhere");
            }
            audit.recordChange(caller, AuditLog.Action.CHANGE_STAFF, school, null, account, null);
        });
    }
}
