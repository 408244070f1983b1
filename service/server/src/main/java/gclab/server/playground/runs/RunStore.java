package gclab.server.playground.runs;

import gclab.engine.trace.Segment;
import gclab.server.platform.problem.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of runs. */
@Component
class RunStore {
    static final String UNFINISHED = "status in ('queued', 'running')";

    /** How many runs are unfinished, and how many of them are one client's. */
    record Backlog(int all, int own) {}

    record Finished(Run run, long bytes, Segment first) {}

    private final JdbcClient jdbc;
    private final JdbcTemplate batches;

    RunStore(JdbcClient jdbc, JdbcTemplate batches) {
        this.batches = batches;
        this.jdbc = jdbc;
    }

    static Refusal noSuchRun() {
        return Refusal.notFound("There is no run with this id. It may have expired.");
    }

    /** Stores each run with its first segment in one statement, which is all that most runs need. */
    void insertFinished(List<Finished> runs) {
        batches.batchUpdate("""
                with run as (
                  insert into runs (id, kind, status, request, outcome, steps, bytes, created_at, finished_at, expires_at)
                  values (?, 'request', ?, ?, ?, ?, ?, ?, ?, ?::timestamptz) returning id)
                insert into trace_segments (run_id, attempt, base_step, last_step, base_statement, data)
                select id, 0, 0, ?, ?, ? from run""", runs.stream().map(RunStore::parameters).toList());
    }

    private static @Nullable Object[] parameters(Finished finished) {
        Run run = finished.run();
        Segment first = finished.first();
        OffsetDateTime time = sql(run.createdAt());
        return new @Nullable Object[] {
            run.id(),
            run.status(),
            run.request(),
            run.outcome(),
            run.steps(),
            finished.bytes(),
            time,
            time,
            expiry(run),
            first.lastStep(),
            first.baseStatement(),
            first.data()
        };
    }

    void insertQueued(Run run, RunKind kind, long bytes, @Nullable String client) {
        jdbc.sql("""
                        insert into runs (id, kind, status, request, bytes, client, created_at, expires_at)
                        values (?, ?, 'queued', ?, ?, ?, ?, ?::timestamptz)""")
                .params(run.id(), kind.column, run.request(), bytes)
                .param(client)
                .param(sql(run.createdAt()))
                .param(expiry(run))
                .update();
    }

    Run get(UUID id) {
        return jdbc.sql("select * from runs where id = ?")
                .param(id)
                .query(RunStore::run)
                .optional()
                .orElseThrow(RunStore::noSuchRun);
    }

    /** About the size of the run's document, found without reading it. */
    long documentBytes(UUID id) {
        return jdbc.sql("select octet_length(request) + coalesce(octet_length(outcome), 0) from runs where id = ?")
                .param(id)
                .query((row, index) -> row.getLong(1))
                .optional()
                .orElseThrow(RunStore::noSuchRun);
    }

    List<UUID> finishedAmong(Collection<UUID> ids) {
        return jdbc.sql("select id from runs where id = any(?) and not " + UNFINISHED)
                .param(ids.toArray(UUID[]::new))
                .query((row, index) -> row.getObject(1, UUID.class))
                .list();
    }

    Backlog backlog(@Nullable String client) {
        return jdbc.sql("select count(*), count(*) filter (where client = ?) from runs where " + UNFINISHED)
                .param(client)
                .query((row, index) -> new Backlog(row.getInt(1), row.getInt(2)))
                .single();
    }

    private static Run run(ResultSet row, int index) throws SQLException {
        OffsetDateTime expiry = row.getObject("expires_at", OffsetDateTime.class);
        return new Run(
                row.getObject("id", UUID.class),
                row.getString("status"),
                row.getBytes("request"),
                row.getBytes("outcome"),
                row.getLong("operations"),
                row.getLong("steps"),
                Objects.requireNonNull(row.getObject("created_at", OffsetDateTime.class))
                        .toInstant(),
                expiry == null ? null : expiry.toInstant());
    }

    private static @Nullable OffsetDateTime expiry(Run run) {
        Instant time = run.expiresAt();
        return time == null ? null : sql(time);
    }

    static OffsetDateTime sql(Instant time) {
        return time.atOffset(ZoneOffset.UTC);
    }
}
