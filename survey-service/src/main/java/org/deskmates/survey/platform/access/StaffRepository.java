package org.deskmates.survey.platform.access;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.deskmates.survey.platform.db.Database;
import org.jspecify.annotations.Nullable;

/** The staff list, and beside it the staff of the rosters. The district's administrators are listed under no school. */
@Singleton
public class StaffRepository {
    record Entry(
            @Nullable String school,
            String account,
            @Nullable String email,
            @Nullable String name,
            Role role,
            boolean fromRoster) {}

    private static final String ROSTER = "select school, account, email, name, role, true from roster_staff";
    private static final String LIST = "select school, account, null, name, role, false from staff";

    private final Database database;

    StaffRepository(Database database) {
        this.database = database;
    }

    /**
     * The entries, in any school, that have one of these subjects or addresses. A school's list may also name someone
     * by the other id that its roster has for them.
     */
    List<Entry> matching(Set<String> keys) {
        String sql = """
                with own as (%1$s where account = any (?) or email = any (?))
                select * from own
                union %2$s where account = any (?)
                union %2$s where (school, account) in (select school, unnest(array[account, email]) from own)
                """.formatted(ROSTER, LIST);
        return database.list(sql, StaffRepository::entry, keys, keys, keys);
    }

    /** The roster's come first. */
    List<Entry> of(@Nullable String school) {
        return school == null
                ? database.list(LIST + " where school is null order by 2", StaffRepository::entry)
                : database.list(
                        ROSTER + " where school = ? union all " + LIST + " where school = ? order by 6 desc, 2",
                        StaffRepository::entry,
                        school,
                        school);
    }

    /** Returns whether this changed anything. Without a name, the entry keeps the one that it has. */
    public boolean put(@Nullable String school, String account, @Nullable String name, Role role) {
        String sql = """
                insert into staff (school, account, name, role) values (?, ?, ?, ?)
                on conflict (account, coalesce(school, ''))
                do update set name = coalesce(excluded.name, staff.name), role = excluded.role
                where staff.role <> excluded.role or staff.name is distinct from coalesce(excluded.name, staff.name)
                """;
        return database.update(sql, school, account, name, role) > 0;
    }

    /** Returns whether any of them was on the list. */
    public boolean remove(@Nullable String school, Set<String> accounts) {
        return database.update(
                        "delete from staff where account = any (?) and school is not distinct from ?", accounts, school)
                > 0;
    }

    private static Entry entry(ResultSet row) throws SQLException {
        return new Entry(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                Role.named(row.getString(5)).orElseThrow(),
                row.getBoolean(6));
    }

    void replaceFromRoster(List<StaffDirectory.RosterEntry> gone, List<StaffDirectory.RosterEntry> wanted) {
        database.updateEach("delete from roster_staff where school = ? and account = ?", gone, entry ->
                new Object[] {entry.school(), entry.account()});
        database.updateEach(
                "insert into roster_staff (school, account, email, name, role) values (?, ?, ?, ?, ?)",
                wanted,
                entry -> new @Nullable Object[] {
                    entry.school(), entry.account(), entry.email(), entry.name(), entry.role()
                });
    }
}
