-- The list that administrators keep. A district administrator belongs to no school.
create table staff (
    school  text references schools on delete cascade,
    account text not null, -- a subject, or an e-mail address in lower case
    name    text,
    role    text not null check (role in ('teacher', 'school-admin', 'district-admin')),
    check ((school is null) = (role = 'district-admin'))
);
create unique index on staff (account, coalesce(school, ''));
create index on staff (school);

-- What the provider said at each person's last sign-in. It puts a name to a subject, and gives nobody access.
create table sign_ins (
    school       text references schools on delete cascade,
    subject      text        not null,
    email        text,
    name         text,
    claimed_role text,
    at           timestamptz not null default now()
);
create unique index on sign_ins (subject, coalesce(school, ''));
create index on sign_ins (school);

alter table sessions add sign_out_address text;

-- Whom a change of teachers or staff was about, and the role that it gave; none for a removal.
alter table audit_log add account text, add role text;

-- By an administrator. A teacher who is neither assigned nor from the roster was only the first to use the class's id.
alter table class_teachers add assigned boolean not null default false;

-- Who sent the request, with pupils and choices of their own. Null for a plan that was made from a class's chart.
alter table plans add sender text;

-- Earlier plans did not note their sender. A published plan shares its transaction's time with an entry in the audit
-- log, and a class that is not stored got its teacher with its first plan. Any other sender stays unknown: ''.
update plans p
set sender = coalesce(
    (select min(caller) from idempotency_keys k where k.plan = p.id),
    published.subject,
    (select min(teacher) from class_teachers t
     where (t.school, t.class) = (p.school, p.class)
       and not exists (select from classes c where (c.school, c.id) = (p.school, p.class))
       and not exists (select from plans q where (q.school, q.class) = (p.school, p.class) and q.position < p.position)
       -- An erasure that reached the class may have deleted its real first plan.
       and not exists (select from layouts l where (l.school, l.class) = (p.school, p.class) and l.withdrawn > 0)),
    '')
from (select q.id, case when count(distinct a.subject) = 1 then min(a.subject) end as subject
      from plans q
      left join audit_log a on (a.school, a.class, a.at) = (q.school, q.class, q.created_at) and a.action = 'publish'
      where exists (select from class_teachers t where (t.school, t.class) = (q.school, q.class) and not t.from_roster)
        and not exists (select from chart_steps s where s.plan = q.id)
        and not exists (select from term_start_classes s where s.plan = q.id)
      group by q.id) published
where published.id = p.id;
