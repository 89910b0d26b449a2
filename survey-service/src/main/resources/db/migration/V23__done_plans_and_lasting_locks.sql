-- plans: the planner can tell how many are "done", and cannot for a status in words.
create or replace view plan_states as
select id, position, school, class, created_at, problem, answers_changed,
    (array['queued', 'matched', 'placed', 'done', 'failed'])[status + 1] as status, draft, status = 3 as done
from plans;

-- surveys: a tablet may be in a child's hands when its class is joined to another or erased, and must stay locked.
alter table class_tablets
    alter school drop not null,
    alter class drop not null,
    drop constraint class_tablets_school_class_fkey,
    add foreign key (school, class) references classes on delete set null;
