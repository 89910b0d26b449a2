-- A table is one module's own. Where a later module has to join on it, it reads one of these views.

-- platform
create view roster_accounts as select school, account, email, name, role from roster_staff;

-- plans
create view plan_states as
select id, position, school, class, created_at, problem, answers_changed,
    (array['queued', 'matched', 'placed', 'done', 'failed'])[status + 1] as status
from plans;
create view published_classes as select school, class from layouts where current_revision > 0;

-- school
create view school_names as select id, name from schools;
create view class_names as select school, id, name, archived from classes;
create view present_pupils as select school, class, id from pupils where left_at is null;

-- surveys
create view survey_states as select school, class, status from surveys;
create view present_answers as
select a.school, a.class, a.pupil from answers a
join present_pupils p on (p.school, p.class, p.id) = (a.school, a.class, a.pupil);

-- The phases now give their warnings as codes. Earlier plans have only the sentences.
update plans set seating = jsonb_set(seating::jsonb, '{warningCodes}', (
    select coalesce(jsonb_agg(jsonb_build_object('code', code, 'arguments', arguments) order by place), '[]')
    from jsonb_array_elements_text(seating::jsonb -> 'warnings') with ordinality as said (sentence, place), lateral (
        select 'no-stable-pairs', array[]::text[] where sentence like 'No stable matching%'
        union all select 'unproven-string', array[]::text[] where sentence like 'The string of couples is unproven%'
        union all select 'unequal-groups', array[substring(sentence from '\d+')] where sentence like 'The two groups differ%'
        union all select 'parted-pairs', array[part[2], part[3], part[1], case when sentence like 'The room%' then 'room' else 'rules' end]
            from regexp_match(sentence, '"(.+)": (\d+) of its (\d+) couples') part where part is not null
    ) known (code, arguments)))::text
where strpos(seating, '"warnings":["') > 0 and strpos(seating, '"warningCodes"') = 0;
