-- Each uploaded file has a row and a fate of its own. A version names its files by their ordinals.
-- The application fills these for versions of format 1, which it knows by their empty contents_json.

create table dataset_file (
    id varchar(20) primary key,
    created_at bigint not null,
    dataset_id varchar(20) not null references dataset on delete cascade,
    ordinal integer not null,
    original_id varchar(20) not null,
    name varchar(200) not null,
    bytes bigint not null,
    upload integer not null,
    status varchar(20) not null,
    problem varchar,
    question_json varchar,
    first_time bigint,
    last_time bigint,
    facts_json varchar,
    unique (dataset_id, ordinal)
);

create index dataset_file_by_original on dataset_file (original_id);

alter table dataset_version add column change_json varchar;

alter table dataset_version add column contents_json varchar;

alter table dataset_version add column applied boolean not null default false;

alter table dataset_version alter column upload_json drop not null;

alter table dataset add column tidy_at bigint;
