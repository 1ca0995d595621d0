-- Times in the job table are microseconds since 1970.
create table job (
    position         integer primary key autoincrement,
    id               text not null unique,
    owner            text not null,
    kind             text not null,
    state            text not null,
    turn             bigint not null,
    runner           text,
    crashes          integer not null default 0,
    cancel_requested boolean not null default false,
    idempotency_key  text,
    fingerprint      text,
    webhook          text,
    submitted_at     bigint not null,
    started_at       bigint,
    finished_at      bigint,
    status           text,
    error            text,
    result           text
);
create unique index job_by_idempotency_key on job (owner, idempotency_key) where idempotency_key is not null;
create index job_by_owner on job (owner, position);
create index job_by_owner_and_state on job (owner, state, position);
create index job_in_queue on job (owner, turn) where state = 'QUEUED';
create index job_by_end on job (finished_at) where finished_at is not null;

create table job_input (
    job_id  text not null references job (id) on delete cascade,
    role    text not null,
    name    text not null,
    content blob not null,
    primary key (job_id, role, name)
);

-- A row is a batch of lines, as a JSON array; its lines have the positions first_line to end_line - 1.
create table job_history (
    job_id     text not null references job (id) on delete cascade,
    first_line integer not null,
    end_line   integer not null,
    lines      blob not null,
    primary key (job_id, first_line)
);

-- The two queues, in the layout that db-scheduler reads.
create table job_task (
    task_name            text not null,
    task_instance        text not null,
    task_data            blob,
    execution_time       timestamp not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamp,
    last_failure         timestamp,
    consecutive_failures integer,
    last_heartbeat       timestamp,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index job_task_by_time on job_task (execution_time);
create index job_task_by_heartbeat on job_task (last_heartbeat);

create table webhook_task (
    task_name            text not null,
    task_instance        text not null,
    task_data            blob,
    execution_time       timestamp not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamp,
    last_failure         timestamp,
    consecutive_failures integer,
    last_heartbeat       timestamp,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index webhook_task_by_time on webhook_task (execution_time);
create index webhook_task_by_heartbeat on webhook_task (last_heartbeat);
