-- A plan's event waits until the plan is among its school's oldest unfinished ones. Other events have neither value.
alter table outbox add school text, add plan_position bigint;
create index on outbox (school, plan_position) where school is not null;
create index on outbox (position) where school is null;
create index on plans (school, position) where status < 3;

-- Term starts take turns.
alter table term_starts add last_turn timestamptz;
drop index term_start_classes_state_position_idx;
create index on term_start_classes (state, term_start, position) where state in ('waiting', 'running');
