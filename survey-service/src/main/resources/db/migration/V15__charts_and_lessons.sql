-- plans: each belongs to a chart of its class, and a publication holds between its dates.
alter table plans add chart text not null default 'main', add valid_from date, add valid_until date;
-- A request may have the year 0000, which PostgreSQL does not read.
update plans set valid_from = regexp_replace(request::jsonb ->> 'validFrom', '^0000-.*', '0001-01-01')::date,
    valid_until = regexp_replace(request::jsonb ->> 'validUntil', '^0000-.*', '0001-01-01')::date
where strpos(request, '"validFrom"') > 0 or strpos(request, '"validUntil"') > 0;

-- A plan whose request came from outside is no chart's publication. A chart made those that it has a step for, those of a
-- term start, and those published by hand, which pin every pupil at quick effort.
alter table plans add from_outside boolean not null default false;
update plans p set from_outside = true
where not draft and (school, class) in (select school, id from classes)
    and not exists (select from chart_steps s where s.plan = p.id)
    and id not in (select plan from term_start_classes where plan is not null)
    and not (request::jsonb ->> 'effort' = 'quick' and (answers_expired
        or jsonb_array_length(jsonb_path_query_array(request::jsonb, '$.rules[*] ? (@.type == "seat")'))
            >= jsonb_array_length(request::jsonb -> 'pupils')));
update plans set from_outside = true where not draft and (school, class) not in (select school, id from classes);
create index on plans (school, class, chart, position) where not draft and status = 3;

-- One row for each key of seating.lessons. It outlives its chart, so that revisions keep rising.
create table lesson_records (
    key            text primary key,
    school         text        not null,
    class          text        not null,
    chart          text        not null,
    revision       bigint      not null,
    event          bytea,                           -- what the topic should end with; null is a tombstone
    seen_revision  bigint      not null default 0,  -- what it does end with; 0 is a tombstone, -1 unreadable
    seen_partition integer     not null default -1,
    seen_offset    bigint      not null default -1,
    touched_at     timestamptz not null default now()
);
create index on lesson_records (school, class);
create index on lesson_records (touched_at) where seen_revision <> case when event is null then 0 else revision end;

-- Classes whose records on seating.lessons are to be made anew. It has no key, so adding a row never waits.
create table stale_lessons (
    school text        not null,
    class  text        not null,
    due    timestamptz not null default now()
);
create index on stale_lessons (due);
create index on stale_lessons (school, class);
insert into stale_lessons (school, class) select school, id from classes where (school, id) in (select * from published_classes);

-- school: a room that a timetable added has pairs for any class, until someone draws it.
alter table rooms add drawn boolean not null default true;

create table class_shares (
    school  text not null,
    class   text not null,
    account text not null,
    access  text not null check (access in ('seats', 'charts', 'wishes')),
    until   date, -- the last day
    primary key (school, class, account),
    foreign key (school, class) references classes on delete cascade
);
create index on class_shares (account);

-- One row for each lesson and period.
create table lessons (
    id          bigint generated always as identity primary key,
    school      text    not null,
    class       text    not null,
    subject     text    not null,
    teachers    text[]  not null, -- their codes
    room        text,
    day         integer not null check (day between 1 and 7),
    period      integer not null,
    whole       boolean not null, -- the whole class is in the room, so the lesson gets a chart
    from_roster boolean not null default false,
    foreign key (school, class) references classes on delete cascade,
    foreign key (school, room) references rooms on delete set null (room)
);
create index on lessons (school, class);
create index on lessons (school, room);
create index on lessons using gin (teachers);

create table teacher_codes (
    school  text not null references schools on delete cascade,
    code    text not null,
    account text not null,
    primary key (school, code)
);
create index on teacher_codes (account);

create view teacher_accounts as select school, code, account from teacher_codes;
create view room_names as select school, id, name from rooms;
create view own_rooms as select school, class, room from class_rooms;
create view timetable as
select l.id, l.school, l.class, c.name as class_name, subject, teachers, room, day, period, whole and room is not null as whole
from lessons l join classes c on (c.school, c.id) = (l.school, l.class) where not c.archived;

-- charts: what a class had is its chart 'main', which is in the class's own room.
alter table chart_rule_pupils drop constraint chart_rule_pupils_school_class_rule_fkey, drop constraint chart_rule_pupils_pkey;
alter table chart_edits drop constraint chart_edits_school_class_step_fkey, drop constraint chart_edits_pkey;
alter table chart_rules drop constraint chart_rules_school_class_fkey, drop constraint chart_rules_pkey;
alter table chart_steps drop constraint chart_steps_school_class_fkey, drop constraint chart_steps_pkey;
alter table charts drop constraint charts_pkey;

alter table charts
    add id             text not null default 'main',
    add name           text,
    add room           text,
    add preset         text,
    add timetable_room text, -- the class's lessons in this room have this chart, unless they point at another
    add made_for       text, -- the subject and room of the lesson whose own chart it is
    add awaited        text, -- a plan that brings new seats: once it has ended, the version counts one higher
    add primary key (school, class, id),
    add unique (school, class, timetable_room),
    add foreign key (school, room) references rooms deferrable initially deferred;
create index on charts (school, room);

-- The rules of the class, which hold for all its charts, stand under the chart ''.
alter table chart_rules add chart text not null default 'main',
    add primary key (school, class, chart, position),
    add foreign key (school, class) references classes on delete cascade;
alter table chart_rule_pupils add chart text not null default 'main',
    add primary key (school, class, pupil, chart, rule),
    add foreign key (school, class, chart, rule) references chart_rules on delete cascade;

alter table chart_steps add chart text not null default 'main',
    add made text not null default 'search' check (made in ('search', 'hand', 'term-start')),
    add room text, -- tells the chart's rooms apart, so that the last step in each is kept
    add primary key (school, class, chart, number),
    add foreign key (school, class, chart) references charts on delete cascade;
alter table chart_edits add chart text not null default 'main',
    add lifted boolean not null default false, -- a lock that this step's room has no seat for
    add primary key (school, class, chart, step, pupil),
    add foreign key (school, class, chart, step) references chart_steps on delete cascade;

-- A step has a teacher's moves where it, or an earlier one since the last search, has an edit that is no lock.
-- Publishing by hand is no search: only it asks for quick effort.
update chart_steps s set made = 'hand' where exists (
    select from chart_edits e
    where (e.school, e.class) = (s.school, s.class) and not e.locked and e.step <= s.number and not exists (
        select from chart_steps later join plans p on p.id = later.plan
        where (later.school, later.class) = (s.school, s.class) and later.number > e.step and later.number <= s.number
            and p.request::jsonb ->> 'effort' <> 'quick'
            and later.plan <> (select plan from chart_steps t where (t.school, t.class, t.number) = (e.school, e.class, e.step))));
update charts c set awaited = (
    select s.plan from chart_steps s join plans p on p.id = s.plan
    where (s.school, s.class) = (c.school, c.class) and p.status < 3 and p.draft order by number desc limit 1);

-- The lessons of a subject in a room that have another chart than the room's.
create table lesson_charts (
    school   text    not null,
    class    text    not null,
    subject  text    not null,
    room     text    not null,
    chart    text    not null,
    editable boolean not null, -- by the lesson's teachers; pointing at a colleague's chart does not make it theirs
    primary key (school, class, subject, room),
    foreign key (school, class, chart) references charts on delete cascade
);

create view seated_lessons as
select l.*, case when l.whole then coalesce(p.chart, d.id) end as chart, coalesce(p.editable, true) as editable
from timetable l
left join lesson_charts p on (p.school, p.class, p.subject, p.room) = (l.school, l.class, l.subject, l.room)
left join charts d on (d.school, d.class, d.timetable_room) = (l.school, l.class, l.room);

create view chart_rooms as
select school, class, id as chart, name, room, change from charts where id <> 'main'
union all
select c.school, c.id, 'main', null, r.room, coalesce(m.change, 'any') from class_names c
left join own_rooms r on (r.school, r.class) = (c.school, c.id)
left join charts m on (m.school, m.class, m.id) = (c.school, c.id, 'main');

-- district: a term start seats each chart of a class.
alter table term_starts add keep_edited boolean not null default false;
alter table term_start_classes add chart text not null default 'main',
    add follows boolean not null default false, -- it takes its partners from the class's other charts, so it waits for them
    drop constraint term_start_classes_state_check,
    add check (state in ('waiting', 'running', 'done', 'failed', 'kept'));
