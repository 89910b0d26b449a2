package org.deskmates.survey.school.timetable;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.access.AccountIds;
import org.deskmates.survey.platform.access.AuditLog;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.access.Staff;
import org.deskmates.survey.platform.access.StaffDirectory;
import org.deskmates.survey.platform.access.StaffMember;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Naming;
import org.deskmates.survey.platform.pages.Texts;
import org.deskmates.survey.platform.rest.Paging;
import org.deskmates.survey.school.Schools;
import org.jspecify.annotations.Nullable;

/** Matches the codes of a timetable's teachers with accounts. That gives access to classes, so the audit log has it. */
@Singleton
public class TeacherCodes {
    /**
     * A code in the timetable, or one that has an account.
     *
     * @param name of the account's owner, where the school knows it
     * @param lessons periods a week
     * @param suggestions for a code without an account, the likeliest first
     */
    public record TeacherCode(
            String code,
            @Nullable String account,
            @Nullable String name,
            int lessons,
            List<SuggestedAccount> suggestions) {}

    public record SuggestedAccount(String account, String name) {}

    private final Database database;
    private final TeacherCodeRepository repository;
    private final StaffDirectory directory;
    private final AccountIds accountIds;
    private final Schools schools;
    private final AuditLog audit;
    private final Texts texts;

    TeacherCodes(
            Database database,
            TeacherCodeRepository repository,
            StaffDirectory directory,
            AccountIds accountIds,
            Schools schools,
            AuditLog audit,
            Texts texts) {
        this.database = database;
        this.repository = repository;
        this.directory = directory;
        this.accountIds = accountIds;
        this.schools = schools;
        this.audit = audit;
        this.texts = texts;
    }

    public Paging.Page<TeacherCode> page(String school, Paging paging) {
        Staff staff = directory.of(school);
        CodeSuggestions suggestions = new CodeSuggestions(staff.members());
        return paging.page(repository.uses(school, paging.afterId(), paging.rows()), TeacherCodeRepository.Use::code)
                .map(use -> describe(use, staff, suggestions));
    }

    private static TeacherCode describe(TeacherCodeRepository.Use use, Staff staff, CodeSuggestions suggestions) {
        String account = use.account();
        return account != null
                ? new TeacherCode(
                        use.code(), account, staff.withAccount(account).name(), use.lessons(), List.of())
                : new TeacherCode(
                        use.code(),
                        null,
                        null,
                        use.lessons(),
                        suggestions.of(use.code()).stream()
                                .map(member -> new SuggestedAccount(member.account(), member.label()))
                                .toList());
    }

    /** The code need not be in the timetable yet. */
    public TeacherCode match(Caller caller, String school, String code, String account) {
        if (account.isBlank()) {
            throw texts.invalid("timetable_no_account");
        }
        change(caller, school, Map.of(code, account));
        return repository.uses(school, "", Integer.MAX_VALUE).stream()
                .filter(use -> use.code().equals(code))
                .map(use -> describe(use, directory.of(school), new CodeSuggestions(List.of())))
                .findFirst()
                .orElseThrow(() -> texts.notFound("timetable_code_unmatched", code));
    }

    public void unmatch(Caller caller, String school, String code) {
        database.atomically(() -> {
            if (!repository.holdAccounts(school).containsKey(code)) {
                throw texts.notFound("timetable_code_unmatched", code);
            }
            change(caller, school, Map.of(code, ""));
        });
    }

    /** Gives each code its account, or none where that is blank. All of it is done, or nothing. */
    public void change(Caller caller, String school, Map<String, String> typed) {
        database.atomically(() -> {
            schools.ensure(school);
            Staff staff = directory.of(school);
            Map<String, String> before = repository.holdAccounts(school);
            typed.forEach((code, account) -> {
                if (!Naming.isId(code) && !before.containsKey(code)) {
                    throw texts.invalid("pages_bad_id", Limits.ID_LENGTH);
                }
                String wanted = account.isBlank()
                        ? null
                        : staff.withAccount(accountIds.read(account)).account();
                set(caller, school, code, before.get(code), wanted);
            });
        });
    }

    /** Matches the codes that are exactly an account of the school, and returns all of them that then have one. */
    Map<String, String> matchExact(Caller caller, String school, Set<String> codes, boolean dryRun) {
        Map<String, String> accounts = new TreeMap<>(repository.holdAccounts(school));
        accounts.keySet().retainAll(codes);
        Staff staff = directory.of(school);
        for (String code : codes) {
            Optional<StaffMember> owner = staff.find(code).filter(member -> member.role() != null);
            if (owner.isPresent() && accounts.putIfAbsent(code, owner.get().account()) == null && !dryRun) {
                set(caller, school, code, null, owner.get().account());
            }
        }
        return accounts;
    }

    private void set(Caller caller, String school, String code, @Nullable String old, @Nullable String account) {
        if (Objects.equals(old, account)) {
            return;
        }
        if (old != null) {
            repository.remove(school, code);
            audit.recordChange(caller, AuditLog.Action.CHANGE_TEACHERS, school, null, old, null);
        }
        if (account != null) {
            repository.put(school, code, account);
            audit.recordChange(caller, AuditLog.Action.CHANGE_TEACHERS, school, null, account, Role.TEACHER);
        }
    }
}
