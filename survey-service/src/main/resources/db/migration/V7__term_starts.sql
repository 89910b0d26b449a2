create table term_starts (
    id         text primary key,
    position   bigint generated always as identity,
    school     text references schools on delete cascade, -- null for the whole district
    caller     text        not null,
    publish    boolean     not null,
    created_at timestamptz not null default now()
);

-- Classes wait here and not on a topic, where a teacher's own plan would queue behind them.
create table term_start_classes (
    position   bigint generated always as identity primary key,
    term_start text not null references term_starts on delete cascade,
    school     text not null,
    class      text not null,
    state      text not null default 'waiting' check (state in ('waiting', 'running', 'done', 'failed')),
    plan       text,
    problem    text,
    foreign key (school, class) references classes on delete cascade
);
create index on term_start_classes (term_start, state, position);
create index on term_start_classes (state, position) where state in ('waiting', 'running');
create index on term_start_classes (school, class);
