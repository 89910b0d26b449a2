-- One row for each school, class and room: the key of a record on seating.layouts.
create table layouts (
    key              text primary key,
    school           text        not null,
    class            text        not null,
    revision         bigint      not null,           -- the highest given out
    withdrawn        bigint      not null default 0, -- an erasure voided all up to this one
    current_revision bigint      not null default 0, -- what the topic should end with; 0 is a tombstone
    current_plan     text,
    current_event    bytea,
    seen_revision    bigint      not null default 0, -- what the topic does end with; -1 is an unreadable record
    seen_partition   integer     not null default -1,
    seen_offset      bigint      not null default -1,
    touched_at       timestamptz not null default now()
);
create index on layouts (school, class);
create index on layouts (touched_at) where seen_revision <> current_revision;

create table plans (
    id              text primary key,
    position        bigint generated always as identity,
    school          text        not null,
    class           text        not null,
    room            text        not null,
    revision        bigint      not null,
    draft           boolean     not null,
    status          smallint    not null default 0, -- queued, matched, placed, done, failed
    request         text        not null,
    names           text        not null,
    seating         text,
    problem         text,
    answers_expired boolean     not null default false,
    created_at      timestamptz not null default now()
);
create index on plans (school, class, position);
create index on plans (created_at) where not answers_expired;

create table idempotency_keys (
    caller      text  not null,
    key         text  not null,
    body_digest bytea not null,
    plan        text  not null references plans on delete cascade,
    primary key (caller, key)
);
create index on idempotency_keys (plan);

create table outbox (
    position   bigint generated always as identity primary key,
    topic      text        not null,
    key        text,
    headers    text        not null,
    value      bytea,
    created_at timestamptz not null default now()
);

-- The records themselves stay on the topic.
create table dead_letters (
    id               text primary key,
    position         bigint generated always as identity,
    key              text,
    failure          text        not null,
    letter_partition integer     not null,
    letter_offset    bigint      not null,
    replayed         boolean     not null default false,
    created_at       timestamptz not null default now()
);
