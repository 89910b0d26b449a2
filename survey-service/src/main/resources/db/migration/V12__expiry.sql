-- Choices were taken out of the plan's request because their answer was removed or replaced.
alter table plans add answers_changed boolean not null default false;

-- A code is at least as old as the answer that was given with it.
alter table survey_codes add issued_at timestamptz not null default now();
update survey_codes c set issued_at = a.answered_at
from answers a where (a.school, a.class, a.pupil) = (c.school, c.class, c.pupil);
create index on survey_codes (issued_at);

-- How many of a class's answers have expired since it last got one.
create table expired_answers (
    school text    not null,
    class  text    not null,
    count  integer not null,
    primary key (school, class),
    foreign key (school, class) references classes on delete cascade
);

-- Where that happened earlier, only the emptied plans tell.
insert into expired_answers
select school, id, 1 from classes c
where not exists (select from answers a where (a.school, a.class) = (c.school, c.id))
  and exists (
    select from plans p
    where (p.school, p.class) = (c.school, c.id) and p.answers_expired
      and (p.seating::jsonb #>> '{quality,score}' <> '0'
        or exists (select from surveys s where (s.school, s.class) = (c.school, c.id) and s.status <> 'not-started')));
