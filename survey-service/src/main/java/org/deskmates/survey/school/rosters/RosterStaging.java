package org.deskmates.survey.school.rosters;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deskmates.model.Limits;
import org.deskmates.survey.platform.db.Database;
import org.deskmates.survey.school.rosters.RosterRows.Kind;

/**
 * Holds a roster in temporary tables that end with the transaction, checks that its files agree, and works out the
 * schools, classes, pupils and teachers that it asks for: the {@code wanted_} tables.
 */
final class RosterStaging implements RosterRows {
    private static final int BATCH_CHARACTERS = 500_000;
    private static final int MOST_LISTED = 20;

    /** Gives the kind of row, its line and person, the fault, and the id that it is about. */
    private static final String FAULTS = """
            select * from (
                select kind, max(line::int) as line, id as person, 'REPEATED_ID', id
                from (select 'ORGS' as kind, line, id, name as facts from roster_orgs where live = 'true'
                      union all select 'CLASSES', line, id, name || school from roster_classes where live = 'true'
                      union all select 'USERS', line, id, name || login from roster_users where live = 'true') r
                group by kind, id having min(facts) <> max(facts)
                union all
                select 'CLASSES', line::int, '', 'UNKNOWN_SCHOOL', school
                from roster_classes c where live = 'true' and not exists (select from roster_orgs o where o.id = c.school)
                union all
                select 'ENROLLMENTS', line::int, person, 'UNKNOWN_CLASS', class from roster_enrollments e
                where time = 'present' and not exists (select from roster_classes c where c.id = e.class)
                union all
                select 'ENROLLMENTS', line::int, person, 'UNKNOWN_USER', person from roster_enrollments e
                where time = 'present' and not exists (select from roster_users u where u.id = e.person)
                union all
                select 'ENROLLMENTS', line::int, person, 'UNKNOWN_ROLE', r.role from roster_enrollments e
                join (select person, min(role) as role from roster_roles group by person having bool_and(role = any (?))) r
                    using (person)
                where time = 'present' and e.role = 'student'
                union all
                select kind, line::int, '', 'LONG_ID', id
                from (select 'ORGS' as kind, line, id from roster_orgs where id in (select school from roster_classes)
                      union all select 'CLASSES', line, id from roster_classes
                      union all select 'USERS', line, id from roster_users u
                          where exists (select from roster_enrollments e where e.person = u.id and e.role = 'student')) r
                where length(id) > ?
            ) faults order by kind, line limit ?
            """;

    /** Whether every term has ended, of a set that is all that its schools have had. */
    private static final String ONLY_ENDED_TERMS = """
            select where not exists (select from roster_classes where live = 'true' and ended = 'false')
                and not exists (select from classes c where from_roster and school in (select id from roster_orgs)
                                and (archived_by_roster or not exists (select from roster_classes r where r.id = c.id)))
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
            select distinct on (u.id) u.id, u.name, u.login, u.email,
                   coalesce(r.pupil, true) as may_sit, coalesce(r.adult, true) as may_teach
            from roster_users u
            left join (select person, bool_or(role = 'student') as pupil, bool_or(role <> 'student') as adult
                       from roster_roles group by person) r on r.person = u.id
            where u.live = 'true' order by u.id, nullif(u.email, '')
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
            "update wanted_classes w set id = k.id from roster_class_ids k where k.key = w.id",
            "update wanted_pupils w set class = k.id from roster_class_ids k where k.key = w.class",
            "update wanted_teachers w set class = k.id from roster_class_ids k where k.key = w.class",
            "analyze wanted_pupils, wanted_teachers, wanted_staff");

    private final Database database;
    private final Map<Kind, List<List<String>>> batches = new EnumMap<>(Kind.class);
    private final RosterFaults faults;
    private int characters;

    RosterStaging(Database database, RosterFaults faults) {
        this.database = database;
        this.faults = faults;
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

    /** Refuses a roster whose files disagree, warns of what was left out, and gives what it may take away. */
    RosterReader.Scope resolve(RosterReader.Scope read) {
        flush();
        analyse();
        faults.count(RosterMessage.ZEROS_RESTORED, new RosterIds(database).restore());
        RosterFormat format = read.format();
        check(format);
        RosterReader.Scope scope = read;
        // Microsoft and Clever go by who is listed, and exports for them often carry the dates of years ago.
        if (format != RosterFormat.ONEROSTER && database.exists(ONLY_ENDED_TERMS)) {
            database.update("update roster_classes set ended = 'false'");
            faults.remarks().warn(RosterMessage.ALL_TERMS_ENDED);
            scope = read.addingOnly();
        }
        WANTED.forEach(database::update);
        if (!database.exists("select from wanted_pupils limit 1")) {
            throw faults.last(format.enrolments, RosterMessage.NOBODY);
        }
        leaveOversizedAlone();
        warn(RosterMessage.PAST_ENROLMENTS, "select count(*) from roster_enrollments where time = 'past'");
        warn(RosterMessage.FUTURE_ENROLMENTS, "select count(*) from roster_enrollments where time = 'future'");
        // Exports for Clever may list a class once for each of its terms.
        warn(RosterMessage.ENDED_CLASSES, """
                select count(*) from (select from roster_classes where live = 'true'
                                      group by id having bool_and(ended = 'true')) ended
                """);
        warn(RosterMessage.TWIN_CLASSES, """
                select count(*) from classes c where not from_roster and not archived and exists (
                    select from wanted_classes w where w.school = c.school and w.id <> c.id and lower(w.name) = lower(c.name))
                """);
        String archived = """
                select w.name from wanted_classes w join classes c using (school, id)
                where c.archived and not c.archived_by_roster order by w.name limit ?
                """;
        database.list(archived, row -> row.getString(1), MOST_LISTED)
                .forEach(name -> faults.remarks().warn(RosterMessage.ARCHIVED_BY_HAND, name));
        warn(RosterMessage.CONTRADICTIONS, """
                select count(*) from roster_enrollments e join roster_people p on p.id = e.person
                where not case e.role when 'student' then p.may_sit else p.may_teach end
                """);
        warn(
                RosterMessage.NO_TEACHER,
                """
                select count(*) from wanted_classes c
                where not exists (select from wanted_teachers t where (t.school, t.class) = (c.school, c.id))
                """
                        + (scope.teachers()
                                ? ""
                                : " and not exists (select from class_teachers t where (t.school, t.class) = (c.school, c.id))"));
        return scope;
    }

    private void check(RosterFormat format) {
        List<String> unknownRoles = database
                .list("select distinct role from roster_roles where role <> 'student'", row -> row.getString(1))
                .stream()
                .filter(role -> !OneRoster.isAdults(role))
                .toList();
        record Fault(Kind kind, int line, String person, RosterMessage message, String id) {}
        List<Fault> found = database.list(
                FAULTS,
                row -> new Fault(
                        Kind.valueOf(row.getString(1)),
                        row.getInt(2),
                        row.getString(3),
                        RosterMessage.valueOf(row.getString(4)),
                        row.getString(5).strip()),
                unknownRoles,
                Limits.ID_LENGTH,
                RosterFaults.MOST);
        for (Fault fault : found) {
            Object other = switch (fault.message()) {
                case UNKNOWN_SCHOOL -> format.schools;
                case UNKNOWN_CLASS -> format.classes;
                case UNKNOWN_USER -> format.fileOf(Kind.USERS, fault.person());
                default -> Limits.ID_LENGTH;
            };
            faults.add(
                    format.fileOf(fault.kind(), fault.person()) + ":" + fault.line(),
                    fault.message(),
                    fault.id(),
                    other);
        }
        faults.refuseIfAny();
    }

    private void analyse() {
        for (Kind kind : Kind.values()) {
            database.update("analyze " + table(kind));
        }
    }

    /** A year group or an assembly is no reason to refuse a district's roster. */
    private void leaveOversizedAlone() {
        database.update(
                "create temporary table oversized on commit drop as select school, class from wanted_pupils group by school, class having count(*) > "
                        + Limits.PUPILS);
        database.update("delete from wanted_pupils where (school, class) in (select * from oversized)");
        database.list("select class from oversized order by class limit ?", row -> row.getString(1), MOST_LISTED)
                .forEach(id -> faults.remarks().warn(RosterMessage.OVERSIZED, id, Limits.PUPILS));
    }

    private void warn(RosterMessage message, String counting) {
        faults.count(message, database.number(counting));
    }

    List<String> schools() {
        return database.list("select id from wanted_schools order by id", row -> row.getString(1));
    }
}
