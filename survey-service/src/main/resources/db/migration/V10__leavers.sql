-- A pupil whom a roster no longer lists keeps their rows for a while, in case that was a slip.
alter table pupils add left_at timestamptz;
create index on pupils (left_at) where left_at is not null;

-- An archived class is kept, but is in nobody's list and no term start.
alter table classes add archived boolean not null default false;
alter table classes add archived_by_roster boolean not null default false; -- a later roster may undo that

-- Pupils who have left or come back, until the class's published layouts show it.
create table seat_changes (
    school text    not null,
    class  text    not null,
    pupil  text    not null,
    vacant boolean not null,
    primary key (school, class, pupil)
);

alter table audit_log add room text;
