-- A roster removes only what a roster has brought: pupils and colleagues added by hand stay.
alter table classes add column from_roster boolean not null default false;
alter table pupils add column from_roster boolean not null default false;
alter table class_teachers add column from_roster boolean not null default false;
