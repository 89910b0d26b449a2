package org.deskmates.survey.district;

import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Set;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.access.AccountIds;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.StaffDirectory;
import org.deskmates.survey.platform.access.StaffMember;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Naming;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.school.Schools;
import org.jspecify.annotations.Nullable;

/** Changes the staff list of one school or, given none, the list of the district's administrators. */
@Singleton
public class StaffList {
    private final Database database;

    private final StaffDirectory directory;
    private final AccountIds ids;
    private final Schools schools;
    private final Naming naming;
    private final AuditLog audit;
    private final Texts texts;

    StaffList(
            Database database,
            StaffDirectory directory,
            AccountIds ids,
            Schools schools,
            Naming naming,
            AuditLog audit,
            Texts texts) {
        this.database = database;

        this.directory = directory;
        this.ids = ids;
        this.schools = schools;
        this.naming = naming;
        this.audit = audit;
        this.texts = texts;
    }

    /** The entry replaces any that the list has for the same person under another id, so a lower role takes hold. */
    public StaffMember put(Caller caller, @Nullable String school, String typedAccount, String typedName, Role role) {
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
            boolean replaced = directory.remove(school, otherIds);
            if (directory.put(school, account, name.isEmpty() ? null : name, role) || replaced) {
                audit.recordChange(caller, AuditLog.Action.CHANGE_STAFF, school, null, account, role);
            }
            return directory.of(school).withAccount(account);
        });
    }

    public void remove(Caller caller, @Nullable String school, String account) {
        database.atomically(() -> {
            StaffMember member = directory.of(school).withAccount(account);
            if (!directory.remove(school, member.accounts())) {
                throw member.role() == null
                        ? texts.notFound("staff_not_listed")
                        : texts.conflict("staff_from_elsewhere");
            }
            audit.recordChange(caller, AuditLog.Action.CHANGE_STAFF, school, null, account, null);
        });
    }
}
