package org.deskmates.survey.school;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.deskmates.survey.platform.access.Caller;
import org.deskmates.survey.platform.access.KnownSchools;
import org.deskmates.survey.platform.access.Role;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.platform.pages.Naming;
import org.deskmates.survey.platform.pages.Pages;
import org.deskmates.survey.platform.pages.Texts;

/** Nobody has to set a school up: it comes into being with its first class or room. */
@Singleton
public class Schools implements KnownSchools {
    /** The school of someone who runs Deskmates for themselves. */
    public static final String LOCAL = "local";

    public record School(String id, String name) {}

    private final Database database;
    private final Naming naming;
    private final Texts texts;

    Schools(Database database, Naming naming, Texts texts) {
        this.database = database;
        this.naming = naming;
        this.texts = texts;
    }

    /** Where the caller may add a class, by name. */
    public List<School> of(Caller caller) {
        Database.RowReader<School> reader = row -> new School(row.getString(1), row.getString(2));
        if (caller.has(Role.DISTRICT_ADMIN)) {
            List<School> all =
                    database.list("select id, name from schools order by id <> ?, lower(name), id", reader, LOCAL);
            return all.isEmpty() ? List.of(new School(LOCAL, firstName(LOCAL))) : all;
        }
        String sql =
                "select id, coalesce(name, id) from unnest(?::text[]) as own (id) left join schools using (id) order by 2, 1";
        return database.list(sql, reader, caller.schools());
    }

    public void ensure(String id) {
        database.update(
                "insert into schools (id, name) values (?, ?) on conflict do nothing", naming.id(id), firstName(id));
    }

    private String firstName(String id) {
        return id.equals(LOCAL) ? texts.get("classes_local_school") : id;
    }

    @Override
    public List<String> among(Set<String> ids) {
        return database.list("select id from schools where id = any (?)", row -> row.getString(1), ids);
    }

    /** Of the administrator's page of a school. */
    public static String address(String school) {
        return Pages.path("district", "schools", school);
    }
}
