alter table account add column disabled boolean default false not null;

-- The subject is a digest of an e-mail address, alone or with the address that the attempt came from.
create table sign_in_attempt (
    id varchar(20) primary key,
    created_at bigint not null,
    subject varchar(64) not null
);

create index sign_in_attempt_by_subject on sign_in_attempt (subject, created_at);

create table member (
    id varchar(20) primary key,
    created_at bigint not null,
    project_id varchar(20) not null references project on delete cascade,
    account_id varchar(20) not null references account,
    role varchar(20) not null,
    unique (project_id, account_id)
);

create index member_by_account on member (account_id);

insert into member (id, created_at, project_id, account_id, role)
select id, created_at, id, owner_id, 'OWNER' from project;

create table invitation (
    id varchar(20) primary key,
    created_at bigint not null,
    project_id varchar(20) not null references project on delete cascade,
    invited_by varchar(20) not null references account,
    role varchar(20) not null,
    secret_hash varchar(64) not null unique
);

create table activity (
    id varchar(20) primary key,
    created_at bigint not null,
    project_id varchar(20) not null references project on delete cascade,
    actor varchar(254) not null,
    deed varchar not null
);

create index activity_by_project on activity (project_id, created_at);

create table share_link (
    id varchar(20) primary key,
    created_at bigint not null,
    project_id varchar(20) not null references project on delete cascade,
    run_id varchar(20) references run on delete cascade,
    secret_hash varchar(64) not null unique,
    raw_data boolean not null,
    expires_at bigint
);

alter table run add column notice varchar;

-- Whose turn it takes in the queue.
alter table run add column account_id varchar(20) default '' not null;

create table schedule (
    id varchar(20) primary key,
    created_at bigint not null,
    project_id varchar(20) not null references project on delete cascade,
    account_id varchar(20) not null,
    name varchar(200) not null,
    kind varchar(40) not null,
    parameters_json varchar not null,
    cron varchar(200) not null,
    time_zone varchar(60) not null,
    window_days integer,
    paused boolean not null,
    due_at bigint,
    findings_json varchar not null,
    data_extent varchar(60),
    last_trouble varchar
);

create index schedule_by_due on schedule (due_at);

create table firing (
    id varchar(20) primary key,
    created_at bigint not null,
    schedule_id varchar(20) not null references schedule on delete cascade,
    run_id varchar(20) references run on delete set null,
    state varchar(20) not null,
    summary varchar not null,
    data_until bigint,
    review_json varchar
);

create index firing_by_schedule on firing (schedule_id, created_at);

create index firing_by_state on firing (state);

create table inbox (
    id varchar(20) primary key references dataset on delete cascade,
    created_at bigint not null,
    project_id varchar(20) not null,
    files_json varchar not null,
    awaited_version integer
);

create table notification (
    id varchar(20) primary key,
    created_at bigint not null,
    account_id varchar(20) not null references account,
    project_id varchar(20) not null references project on delete cascade,
    title varchar not null,
    body varchar not null,
    path varchar(200) not null,
    seen boolean not null,
    mail_due_at bigint,
    mail_attempts integer not null
);

create index notification_by_account on notification (account_id, created_at);

create index notification_by_mail on notification (mail_due_at);
