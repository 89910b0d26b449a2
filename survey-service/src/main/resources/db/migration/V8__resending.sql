alter table plans add sent_at timestamptz not null default now();
create index on plans (sent_at) where status < 3;
