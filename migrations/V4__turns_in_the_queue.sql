create index run_by_account on run (account_id, started_at);
