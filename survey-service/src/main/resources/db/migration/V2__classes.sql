create table schools (
    id   text primary key,
    name text not null
);

create table classes (
    school     text        not null references schools on delete cascade,
    id         text        not null,
    name       text        not null,
    version    bigint      not null default 1, -- rises with each change of pupils or answers
    created_at timestamptz not null default now(),
    primary key (school, id)
);

-- Refers to no class, since a teacher's own class may exist only as plans sent over REST.
create table class_teachers (
    school  text not null,
    class   text not null,
    teacher text not null,
    primary key (school, class, teacher)
);
create index on class_teachers (teacher);

-- A pupil's id is the same in each of a school's classes.
create table pupils (
    school     text    not null,
    class      text    not null,
    id         text    not null,
    name       text    not null,
    group_name text,
    position   integer not null,
    primary key (school, class, id),
    foreign key (school, class) references classes on delete cascade
);
create index on pupils (school, id);

-- A pupil who has answered, perhaps by skipping every question.
create table answers (
    school      text        not null,
    class       text        not null,
    pupil       text        not null,
    answered_at timestamptz not null default now(),
    primary key (school, class, pupil),
    foreign key (school, class, pupil) references pupils on delete cascade
);
create index on answers (answered_at);

create table choices (
    school     text    not null,
    class      text    not null,
    from_pupil text    not null,
    to_pupil   text    not null,
    question   text    not null,
    points     integer not null,
    primary key (school, class, from_pupil, question, to_pupil),
    foreign key (school, class, from_pupil) references answers on delete cascade,
    foreign key (school, class, to_pupil) references pupils on delete cascade
);
create index on choices (school, class, to_pupil);
