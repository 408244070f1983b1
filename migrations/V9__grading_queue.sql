-- Hand-ins that wait to be graded. They are taken many at a time, which db-scheduler's tasks cannot be.
CREATE TABLE grading_queue (
    submission_id uuid PRIMARY KEY,
    queued_at     timestamptz NOT NULL DEFAULT now(),
    -- Taking a row moves this on, so the row comes due again if its node dies.
    due_at        timestamptz NOT NULL DEFAULT now(),
    picked        boolean NOT NULL DEFAULT false
);
CREATE INDEX ON grading_queue (queued_at);

INSERT INTO grading_queue (submission_id, queued_at)
SELECT id, least(received_at, now()) FROM submissions WHERE status = 'QUEUED';
DELETE FROM short_tasks WHERE task_name = 'grade-submission';

-- True only while the student is sure to have handed in nothing. Rows from before this column make no such claim.
ALTER TABLE works ADD untried boolean NOT NULL DEFAULT false;
ALTER TABLE works ALTER untried SET DEFAULT true;
