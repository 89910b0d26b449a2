-- A class without a row here has the default settings and no chart.
create table charts (
    school  text   not null,
    class   text   not null,
    version bigint not null, -- rises with each change of the settings or the seats
    aim     text   not null,
    change  text   not null,
    pairing text   not null,
    primary key (school, class),
    foreign key (school, class) references classes on delete cascade
);

create table chart_rules (
    school      text      not null,
    class       text      not null,
    position    integer   not null,
    type        text      not null,
    seat_rows   integer[] not null, -- the rows of a rows rule, or the one row of a seat rule
    seat_column integer,
    primary key (school, class, position),
    foreign key (school, class) references charts on delete cascade
);

create table chart_rule_pupils (
    school   text    not null,
    class    text    not null,
    rule     integer not null,
    position integer not null,
    pupil    text    not null,
    primary key (school, class, pupil, rule),
    foreign key (school, class, rule) references chart_rules on delete cascade,
    foreign key (school, class, pupil) references pupils on delete cascade
);
create index on chart_rule_pupils (school, class, rule);

-- The states that a chart has been in, for undo. Each is a plan's layout with the step's edits laid over it.
create table chart_steps (
    school text   not null,
    class  text   not null,
    number bigint not null,
    plan   text   not null references plans on delete cascade,
    primary key (school, class, number),
    foreign key (school, class) references charts on delete cascade
);
create index on chart_steps (plan);

-- A pupil who is locked, or sits elsewhere than the step's plan says.
create table chart_edits (
    school      text    not null,
    class       text    not null,
    step        bigint  not null,
    pupil       text    not null,
    seat_row    integer not null,
    seat_column integer not null,
    locked      boolean not null,
    primary key (school, class, step, pupil),
    foreign key (school, class, step) references chart_steps on delete cascade,
    foreign key (school, class, pupil) references pupils on delete cascade
);
