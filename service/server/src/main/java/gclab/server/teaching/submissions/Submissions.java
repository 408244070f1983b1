package gclab.server.teaching.submissions;

import static java.util.Arrays.asList;

import gclab.server.identity.accounts.Secrets;
import gclab.server.platform.problem.Refusal;
import gclab.server.teaching.courses.Seat;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class Submissions {
    private static final String COLUMNS =
            "*, variant < (SELECT variant FROM works w WHERE w.item_id = s.item_id AND w.member_id = s.member_id) AS replaced";
    private static final String NEWEST_FIRST = " ORDER BY received_at DESC, position DESC";

    private final JdbcClient db;
    private final Clock clock;

    Submissions(JdbcClient db, Clock clock) {
        this.db = db;
        this.clock = clock;
    }

    public Submission get(UUID id) {
        return select("id = ?", id).single();
    }

    /** Staff get any of their course's, a student only their own. Another's is as good as not there. */
    public Submission get(Seat seat, UUID id) {
        return select(
                        "id = ? AND member_id IN (SELECT id FROM members WHERE course_id = ?)",
                        id,
                        seat.course().id())
                .optional()
                .filter(submission -> seat.isStaff() || submission.memberId().equals(seat.memberId()))
                .orElseThrow(() -> Refusal.notFound("There is no such submission."));
    }

    /** Newest first. */
    public List<Submission> of(UUID item, UUID member) {
        return select("item_id = ? AND member_id = ?" + NEWEST_FIRST, item, member)
                .list();
    }

    /** Newest first, of the students who are on the roster. */
    public List<Submission> graded(UUID item) {
        String enrolled = "member_id IN (SELECT id FROM members WHERE role = 'STUDENT' AND NOT dropped)";
        return select("item_id = ? AND status = 'GRADED' AND " + enrolled + NEWEST_FIRST, item)
                .list();
    }

    /**
     * Stores verdicts, and gives the submissions that got theirs. One does not if it no longer has the status that the
     * caller saw, or its item is no longer at that revision. The item's lock keeps a regrade from slipping in between
     * the check and the commit.
     */
    public List<Submission> decide(Map<Submission, GradingOutcome> verdicts, int revision) {
        List<Submission> seen = List.copyOf(verdicts.keySet());
        List<GradingOutcome> outcomes = seen.stream().map(verdicts::get).toList();
        Set<UUID> stored = db.sql("""
                        UPDATE submissions s
                        SET status = v.status, score = v.score, report = v.report, revision = ?, graded_at = ?,
                            counted = counted AND v.status = 'GRADED'
                        FROM unnest(?::uuid[], ?::text[], ?::text[], ?::float8[], ?::text[])
                            AS v (id, seen, status, score, report)
                        WHERE s.id = v.id AND s.status = v.seen
                          AND (SELECT revision FROM items WHERE id = s.item_id FOR SHARE) = ?
                        RETURNING s.id""")
                .params(revision, OffsetDateTime.now(clock))
                .param(seen.stream().map(Submission::id).toArray(UUID[]::new))
                .param(seen.stream().map(each -> each.status().name()).toArray(String[]::new))
                .param(outcomes.stream().map(each -> each.status().name()).toArray(String[]::new))
                .param(outcomes.stream().map(GradingOutcome::score).toArray(Double[]::new))
                .param(outcomes.stream().map(GradingOutcome::report).toArray(String[]::new))
                .param(revision)
                .query((row, n) -> row.getObject(1, UUID.class))
                .set();
        return seen.stream().filter(each -> stored.contains(each.id())).toList();
    }

    /** Those of them that are still to be graded, oldest first. */
    List<Submission> queued(List<UUID> ids) {
        return select("id = ANY (?) AND status = 'QUEUED' ORDER BY position", (Object) ids.toArray(UUID[]::new))
                .list();
    }

    /** Call it while holding the student's row, whose variant this is. */
    Submission add(UUID item, UUID member, int variant, Instant receivedAt, String answers, @Nullable String key) {
        return addWhere("", item, member, variant, receivedAt, answers, key).orElseThrow();
    }

    /** Adds it only if it is sure to be the student's first. That takes one statement, and no lock beforehand. */
    Optional<Submission> addIfFirst(
            UUID item, UUID member, int variant, Instant receivedAt, String answers, @Nullable String key) {
        return addWhere(" AND untried", item, member, variant, receivedAt, answers, key);
    }

    /** Stores it with its key, if it has one, and its place in the {@link Backlog}. */
    private Optional<Submission> addWhere(
            String condition,
            UUID item,
            UUID member,
            int variant,
            Instant receivedAt,
            String answers,
            @Nullable String key) {
        UUID id = UUID.randomUUID();
        Instant at = receivedAt.truncatedTo(ChronoUnit.MICROS);
        String digest = Secrets.sha256(answers);
        int added = db.sql("""
                        WITH work AS (
                            UPDATE works SET untried = false WHERE item_id = ? AND member_id = ? AND variant = ?""" + condition + """
                            RETURNING item_id, member_id, variant),
                        added AS (
                            INSERT INTO submissions (item_id, member_id, variant, id, received_at, answers, digest)
                            SELECT *, ?, ?, ?, ? FROM work RETURNING id, item_id, member_id, ?::text AS key),
                        keyed AS (
                            INSERT INTO submission_keys (item_id, member_id, key, submission_id)
                            SELECT item_id, member_id, key, id FROM added WHERE key IS NOT NULL)
                        INSERT INTO grading_queue (submission_id) SELECT id FROM added""")
                .params(asList(item, member, variant, id, at.atOffset(ZoneOffset.UTC), answers, digest, key))
                .update();
        return added == 0
                ? Optional.empty()
                : Optional.of(new Submission(
                        id,
                        item,
                        member,
                        variant,
                        false,
                        at,
                        answers,
                        digest,
                        SubmissionStatus.QUEUED,
                        true,
                        null,
                        null,
                        null));
    }

    Optional<Submission> withKey(UUID item, UUID member, String key) {
        return select(
                        "id = (SELECT submission_id FROM submission_keys WHERE item_id = ? AND member_id = ? AND key = ?)",
                        item,
                        member,
                        key)
                .optional();
    }

    void rememberKey(Submission submission, String key) {
        db.sql("INSERT INTO submission_keys (item_id, member_id, key, submission_id) VALUES (?, ?, ?, ?)")
                .params(submission.itemId(), submission.memberId(), key, submission.id())
                .update();
    }

    private JdbcClient.MappedQuerySpec<Submission> select(String where, Object... params) {
        return db.sql("SELECT " + COLUMNS + " FROM submissions s WHERE " + where)
                .params(params)
                .query((row, n) -> read(row));
    }

    private static Submission read(ResultSet row) throws SQLException {
        OffsetDateTime gradedAt = row.getObject("graded_at", OffsetDateTime.class);
        return new Submission(
                row.getObject("id", UUID.class),
                row.getObject("item_id", UUID.class),
                row.getObject("member_id", UUID.class),
                row.getInt("variant"),
                row.getBoolean("replaced"),
                row.getObject("received_at", OffsetDateTime.class).toInstant(),
                row.getString("answers"),
                row.getString("digest"),
                SubmissionStatus.valueOf(row.getString("status")),
                row.getBoolean("counted"),
                row.getObject("score", Double.class),
                row.getString("report"),
                gradedAt == null ? null : gradedAt.toInstant());
    }
}
