-- plans: a class's plans repeat the same pupils and choices. Those that do share a digest, so a search reads one of them.
alter table plans add pupils_digest text, add choices_digest text;

create function digest_plan() returns trigger language plpgsql as $$
declare
    body jsonb := new.request::jsonb;
begin
    new.pupils_digest := left(encode(sha256(convert_to(new.names::jsonb::text || array(
        select distinct id::text from jsonb_array_elements(jsonb_path_query_array(body, '$.pupils[*].id')
            || jsonb_path_query_array(body, '$.previous[*].seats[*].pupil')) as id order by 1)::text, 'UTF8')), 'hex'), 32);
    new.choices_digest := left(encode(sha256(convert_to(coalesce(body ->> 'choices', ''), 'UTF8')), 'hex'), 32);
    return new;
end $$;

create trigger digests before insert or update of request, names on plans for each row execute function digest_plan();
update plans set names = names;

create index on plans (school, class, pupils_digest);
create index on plans (school, class, choices_digest) where not answers_expired;
create index on plans (school, class, sender) where sender is not null;

-- The latest publication of a class, and of a chart in one room.
create index on plans (school, class, position) where not draft and status = 3;
create index on plans (school, class, chart, room, position) where not draft and status = 3;

-- The publications of a chart that have not run out.
create index on plans (school, class, chart, valid_until)
    where not draft and status = 3 and not from_outside and valid_until is not null;
create index on plans (school, class, chart, position)
    where not draft and status = 3 and not from_outside and valid_until is null;

-- What a retention time may remove.
create index on plans (created_at, id) where status = 4 or (status = 3 and (draft or from_outside));
create index on term_start_classes (plan) where state in ('running', 'failed');

-- platform: each publication, and each look at a plan, adds to the log that the sweep goes through.
create index on audit_log (at);

create or replace view plan_states as
select id, position, school, class, created_at, problem, answers_changed,
    (array['queued', 'matched', 'placed', 'done', 'failed'])[status + 1] as status, draft
from plans;

-- district: how fast charts are being seated tells how many to let in.
alter table term_start_classes add ended_at timestamptz;
create index on term_start_classes (ended_at) where ended_at is not null;
