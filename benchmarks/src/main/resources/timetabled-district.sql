-- Copies the class model-class into schools of 40 classes. Eight classes share a wing of seven rooms.
-- The copies are as sound as their model, and checking their foreign keys would take most of the time.
set session_replication_role = replica;

create temporary table copies as
select 's' || s as school, 's' || s || '-c' || c as class, 'wing' || c % 5 as wing, c as number
from generate_series(0, SCHOOLS - 1) s, generate_series(0, 39) c;

insert into schools (id, name) select distinct school, 'School ' || school from copies;

do $$
declare
    name text;
    columns text;
    copied text;
begin
    foreach name in array array[
        'rooms', 'classes', 'pupils', 'answers', 'choices', 'plans', 'charts', 'chart_steps'] loop
        select string_agg(quote_ident(column_name), ', ' order by ordinal_position), string_agg(case
                when (name, column_name::text) in (('plans', 'id'), ('chart_steps', 'plan'), ('charts', 'awaited'))
                    then format('md5(m.%I || c.class)::uuid', column_name)
                when data_type = 'text' then format(
                    'replace(replace(replace(m.%I, %L, c.school), %L, c.class), %L, c.wing)',
                    column_name, 'model-school', 'model-class', 'model-wing')
                else format('m.%I', column_name) end, ', ' order by ordinal_position)
        into columns, copied
        from information_schema.columns
        where table_schema = 'public' and table_name = name and is_identity = 'NO' and is_generated = 'NEVER';
        execute format(
            'insert into %1$I (%2$s) select %3$s from copies c, %1$I m where m.school = %4$L and c.number < %5$s',
            name, columns, copied, 'model-school', case name when 'rooms' then 5 else 40 end);
    end loop;
end $$;

-- A class has 30 lessons, and each of a school's 48 teachers has 25.
insert into lessons (school, class, subject, teachers, room, day, period, whole)
select school, class, 'S' || n % 10, array['T' || (30 * number + n) % 48], wing || '-' || n % 7, n / 6 + 1, n % 6 + 1, true
from copies, generate_series(0, 29) n;

insert into teacher_codes (school, code, account)
select distinct school, 'T' || n, school || '-T' || n from copies, generate_series(0, 47) n;
