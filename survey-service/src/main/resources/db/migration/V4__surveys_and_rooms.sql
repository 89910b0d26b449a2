create table rooms (
    school  text   not null references schools on delete cascade,
    id      text   not null,
    name    text   not null,
    rows    text[] not null,
    version bigint not null,
    primary key (school, id)
);

-- A class without a row here sits in pairs.
create table class_rooms (
    school text not null,
    class  text not null,
    room   text,
    preset text,
    primary key (school, class),
    foreign key (school, class) references classes on delete cascade,
    foreign key (school, room) references rooms on delete cascade,
    check ((room is null) <> (preset is null))
);
create index on class_rooms (school, room);

-- A class without a row here has not started its survey.
create table surveys (
    school    text    not null,
    class     text    not null,
    status    text    not null, -- not-started, open or closed
    questions text[]  not null,
    names     integer not null, -- the most classmates that a pupil names for one question
    points    integer not null, -- what a pupil shares among them
    primary key (school, class),
    foreign key (school, class) references classes on delete cascade
);

-- Kept readable, since a lost slip must be printed again.
create table survey_codes (
    code   text primary key,
    school text not null,
    class  text not null,
    pupil  text not null,
    unique (school, class, pupil),
    foreign key (school, class, pupil) references pupils on delete cascade
);

create index on classes (lower(name), school, id);
