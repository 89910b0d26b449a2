-- The adults who may sign in, as each school's latest roster has them.
create table roster_staff (
    school  text not null references schools on delete cascade,
    account text not null, -- the roster's teacher column, which class_teachers holds too
    email   text,          -- in lower case
    name    text not null,
    role    text not null check (role in ('teacher', 'school-admin')),
    primary key (school, account)
);
create index on roster_staff (account);
create index on roster_staff (email);
