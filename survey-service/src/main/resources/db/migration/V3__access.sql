create table sessions (
    digest     bytea primary key,
    caller     text        not null,
    expires_at timestamptz not null
);

create table audit_log (
    position bigint generated always as identity primary key,
    at       timestamptz not null default now(),
    subject  text        not null,
    action   text        not null,
    school   text        not null,
    class    text
);
create index on audit_log (school, position);
