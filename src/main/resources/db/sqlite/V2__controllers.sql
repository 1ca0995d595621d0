-- Times are microseconds since 1970; the clock is the model's time of the next step. The revision is new whenever the
-- changes are, which hold the constants and tables that steps have replaced.
create table controller (
    id         text primary key,
    owner      text not null,
    created_at bigint not null,
    used_at    bigint not null,
    clock      double precision not null,
    revision   text not null,
    changes    blob not null,
    definition blob not null
);
