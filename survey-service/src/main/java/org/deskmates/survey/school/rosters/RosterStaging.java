package org.deskmates.survey.school.rosters;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deskmates.model.Limits;
import org.deskmates.model.Problem;
import org.deskmates.model.Problem.FieldError;
import org.deskmates.model.ProblemException;
import org.deskmates.survey.platform.db.Database;

/**
 * Holds a roster in temporary tables that end with the transaction, checks that its files agree, and works out the
 * schools, classes, pupils and teachers that it asks for: the {@code wanted_} tables.
 */
final class RosterStaging implements RosterRows {
    private static final int BATCH_CHARACTERS = 500_000;
    private static final int MOST_LISTED = 20;

    private static final String FAULTS = """
            select * from (
                select file, max(line::int) as line, 'repeats the sourcedId "' || id || '". Keep one of the rows.'
                from (select 'orgs.csv' as file, line, id, name as facts from roster_orgs where live = 'true'
                      union all select 'classes.csv', line, id, name || school from roster_classes where live = 'true'
                      union all select 'users.csv', line, id, name || login from roster_users where live = 'true') r
                group by file, id having min(facts) <> max(facts)
                union all
                select 'classes.csv', line::int, 'names the school "' || school || '", which is not in orgs.csv. Add it.'
                from roster_classes c where live = 'true' and not exists (select from roster_orgs o where o.id = c.school)
                union all
                select 'enrollments.csv', line::int, 'names the class "' || class || '", which is not in classes.csv. Add it.'
                from roster_enrollments e
                where time = 'present' and not exists (select from roster_classes c where c.id = e.class)
                union all
                select 'enrollments.csv', line::int, 'names the user "' || person || '", who is not in users.csv. Add them.'
                from roster_enrollments e
                where time = 'present' and not exists (select from roster_users u where u.id = e.person)
                union all
                select file, line::int, 'has a sourcedId of more than ' || most || ' characters. Export shorter ones.'
                from (select 'orgs.csv' as file, line, id from roster_orgs where id in (select school from roster_classes)
                      union all select 'classes.csv', line, id from roster_classes
                      union all select 'users.csv', line, id from roster_users u
                          where exists (select from roster_enrollments e where e.person = u.id and e.role = 'student')) r,
                     (select ?::int as most) longest
                where length(id) > most
            ) faults order by file, line limit ?
            """;

    /** A pupil is never given a teacher's view of a class, nor an adult a seat, whatever an enrolment says. */
    private static final List<String> WANTED = List.of(
            """
            create temporary table wanted_schools on commit drop as
            select distinct id, name from roster_orgs
            where live = 'true' and (type = 'school' or id in (select school from roster_classes where live = 'true'))
            """,
            """
            create temporary table wanted_classes on commit drop as
            select distinct school, id, name from roster_classes
            where live = 'true' and ended = 'false' and school in (select id from wanted_schools)
            """,
            """
            create temporary table roster_people on commit drop as
            select distinct u.id, u.name, u.login, u.email,
                   coalesce(r.pupil, true) as may_sit, coalesce(r.adult, true) as may_teach
            from roster_users u
            left join (select person, bool_or(role = 'student') as pupil, bool_or(role <> 'student') as adult
                       from roster_roles group by person) r on r.person = u.id
            where u.live = 'true'
            """,
            "analyze wanted_schools, wanted_classes, roster_people",
            """
            create temporary table wanted_pupils on commit drop as
            select c.school, c.id as class, p.id, p.name, e.line
            from (select class, person, min(line::int) as line from roster_enrollments
                  where role = 'student' and time = 'present' group by class, person) e
            join wanted_classes c on c.id = e.class
            join roster_people p on p.id = e.person and p.may_sit
            """,
            """
            create temporary table wanted_teachers on commit drop as
            select distinct c.school, c.id as class, p.login as id
            from roster_enrollments e
            join wanted_classes c on c.id = e.class
            join roster_people p on p.id = e.person and p.may_teach and p.login <> ''
            where e.role = 'teacher' and e.time = 'present'
            """,
            """
            create temporary table wanted_staff on commit drop as
            select school, p.login as id, min(nullif(p.email, '')) as email, min(p.name) as name,
                case when bool_or(leads) then 'school-admin' else 'teacher' end as role
            from (select person, trim(org) as school, role <> 'teacher' as leads
                    from roster_roles, unnest(string_to_array(orgs, ',')) org
                    where role in ('teacher', 'administrator', 'siteadministrator', 'principal')
                union select e.person, c.school, false from roster_enrollments e join wanted_classes c on c.id = e.class
                    where e.role = 'teacher' and e.time = 'present') works
            join roster_people p on p.id = works.person and p.may_teach and p.login <> ''
            where school in (select id from wanted_schools)
            group by school, p.login
            """,
            "analyze wanted_pupils, wanted_teachers, wanted_staff");

    private final Database database;
    private final Map<Kind, List<List<String>>> batches = new EnumMap<>(Kind.class);
    private int characters;

    RosterStaging(Database database) {
        this.database = database;
        database.update("set local work_mem = '64MB'");
        for (Kind kind : Kind.values()) {
            String columns =
                    kind.fields().stream().map(field -> field + " text").collect(Collectors.joining(", "));
            database.update("create temporary table " + table(kind) + " (" + columns + ") on commit drop");
        }
    }

    private static String table(Kind kind) {
        return "roster_" + kind.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void add(Kind kind, List<String> values) {
        batches.computeIfAbsent(kind, unused -> new ArrayList<>()).add(values);
        characters += values.stream().mapToInt(String::length).sum();
        if (characters > BATCH_CHARACTERS) {
            flush();
        }
    }

    private void flush() {
        batches.forEach((kind, rows) -> {
            Object[] columns = IntStream.range(0, kind.fields().size())
                    .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
                    .toArray();
            String arrays =
                    kind.fields().stream().map(field -> "unnest(?::text[])").collect(Collectors.joining(", "));
            database.update("insert into " + table(kind) + " select " + arrays, columns);
        });
        batches.clear();
        characters = 0;
    }

    /** Refuses a roster whose files disagree; otherwise returns warnings about what was left out. */
    List<String> resolve() {
        flush();
        analyse();
        List<FieldError> faults = database.list(
                FAULTS,
                row -> new FieldError(row.getString(1) + ":" + row.getInt(2), row.getString(3)),
                Limits.ID_LENGTH,
                OneRoster.MOST_FAULTS);
        if (!faults.isEmpty()) {
            throw new ProblemException(Problem.invalid(faults));
        }
        WANTED.forEach(database::update);
        if (!database.exists("select from wanted_pupils limit 1")) {
            throw new ProblemException(Problem.invalid(
                    "enrollments.csv",
                    "enrols nobody as a pupil today, which would empty every class. Check the export and its dates."));
        }
        List<String> warnings = new ArrayList<>(leaveOversizedAlone());
        warn(
                warnings,
                "Enrolments whose endDate has passed were left out",
                "select count(*) from roster_enrollments where time = 'past'");
        warn(
                warnings,
                "Enrolments whose beginDate is still to come were left out",
                "select count(*) from roster_enrollments where time = 'future'");
        warn(
                warnings,
                "Classes whose terms have ended were left out",
                "select count(*) from roster_classes where live = 'true' and ended = 'true'");
        warn(
                warnings,
                "Classes made by hand have the name of one in the roster, and can be joined to it on their page",
                """
                select count(*) from classes c where not from_roster and not archived and exists (
                    select from wanted_classes w where w.school = c.school and w.id <> c.id and lower(w.name) = lower(c.name))
                """);
        warn(warnings, "Enrolments that contradict the user's role were left out", """
                select count(*) from roster_enrollments e join roster_people p on p.id = e.person
                where not case e.role when 'student' then p.may_sit else p.may_teach end
                """);
        warn(warnings, "Classes without a teacher who can sign in are for administrators only", """
                select count(*) from wanted_classes c where not exists (select from wanted_teachers t where t.class = c.id)
                """);
        return warnings;
    }

    private void analyse() {
        for (Kind kind : Kind.values()) {
            database.update("analyze " + table(kind));
        }
    }

    /** A year group or an assembly is no reason to refuse a district's roster. */
    private List<String> leaveOversizedAlone() {
        database.update(
                "create temporary table oversized on commit drop as select school, class from wanted_pupils group by school, class having count(*) > "
                        + Limits.PUPILS);
        database.update("delete from wanted_pupils where class in (select class from oversized)");
        return database.list(
                "select class from oversized order by class limit ?",
                row -> "The class \"" + row.getString(1) + "\" has more than " + Limits.PUPILS
                        + " pupils, so its pupils were not imported.",
                MOST_LISTED);
    }

    private void warn(List<String> warnings, String what, String counting) {
        long count = database.number(counting);
        if (count > 0) {
            warnings.add(what + ": " + count + ".");
        }
    }

    List<String> schools() {
        return database.list("select id from wanted_schools order by id", row -> row.getString(1));
    }
}
