package gclab.server.lti.grades;

import gclab.server.teaching.assignments.ScoreChanged;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * One row for each student and column, with the newest score. A try reads the score and takes its timestamp in one
 * statement, so a newer score always has the later timestamp, whichever call reaches the platform first.
 */
@Repository
class Outbox {
    /** Each row with its column, context and member. {@code a} is null unless the context has them as a student. */
    static final String ROWS = """
            lti_scores s JOIN lti_line_items l ON l.id = s.line_item_id JOIN lti_contexts c ON c.id = l.context_id
            JOIN members m ON m.id = s.member_id
            LEFT JOIN lti_enrolments e ON e.member_id = m.id AND e.context_id = c.id
            LEFT JOIN accounts a ON a.id = m.account_id AND a.lti_platform_id = c.platform_id
                AND e.active AND NOT m.dropped AND m.role = 'STUDENT'
            """;

    private static final String DUE = """
            s.status = 'WAITING' AND s.visible_from < :now AND s.next_try_at <= now()
            AND (s.leased_until IS NULL OR s.leased_until < now()) AND a.id IS NOT NULL
            """;
    private static final String AS_NEW =
            "version = lti_scores.version + 1, tries = 0, next_try_at = now(), error = NULL";
    private static final String ROW = " WHERE line_item_id = :item AND member_id = :member";

    private final JdbcClient db;
    private final Clock clock;

    /** @param score null to take back the one that was sent */
    record Delivery(
            UUID lineItemId,
            UUID memberId,
            long version,
            int tries,
            String url,
            String subject,
            @Nullable Double score,
            double points,
            OffsetDateTime stampedAt,
            @Nullable OffsetDateTime handedInAt,
            @Nullable String error) {}

    Outbox(JdbcClient db, Clock clock) {
        this.db = db;
        this.clock = clock;
    }

    /** Runs in the transaction that changes the scores. */
    @EventListener
    void scoresChanged(ScoreChanged.Together changes) {
        put("""
                        SELECT l.id, e.member_id, e.score, e.points, e.visible_from
                        FROM lti_line_items l JOIN score_events e USING (assignment_id)
                        WHERE e.id = ANY (?) FOR KEY SHARE OF l""")
                .param(changes.each().stream().mapToLong(ScoreChanged::sequence).toArray())
                .update();
    }

    /** For a column that is new, or that was another assignment's. Its rows stay, for their timestamps. */
    void refill(UUID lineItem, UUID assignment) {
        db.sql("UPDATE lti_scores SET score = NULL, status = 'SENT', " + AS_NEW + " WHERE line_item_id = ?")
                .param(lineItem)
                .update();
        put("""
                        SELECT DISTINCT ON (member_id) :item, member_id, score, points, visible_from FROM score_events
                        WHERE assignment_id = :assignment ORDER BY member_id, id DESC""").param("item", lineItem).param("assignment", assignment).update();
    }

    /** A score that the platform has is not sent again only because its time of release has moved. */
    private JdbcClient.StatementSpec put(String rows) {
        return db.sql("""
                INSERT INTO lti_scores (line_item_id, member_id, score, points, visible_from, status)
                SELECT *, CASE WHEN score IS NULL THEN 'SENT' ELSE 'WAITING' END
                FROM (%s) new (line_item_id, member_id, score, points, visible_from)
                ON CONFLICT (line_item_id, member_id) DO UPDATE
                SET score = excluded.score, points = excluded.points, visible_from = excluded.visible_from, %s,
                    status = CASE
                        WHEN excluded.score IS NULL AND lti_scores.stamped_at IS NULL THEN 'SENT'
                        WHEN lti_scores.status = 'SENT' AND lti_scores.points = excluded.points
                            AND lti_scores.score IS NOT DISTINCT FROM excluded.score THEN 'SENT'
                        ELSE 'WAITING' END""".formatted(rows, AS_NEW));
    }

    /** Gives the number of scores. Null stands for any assignment or any student. */
    int sendAgain(UUID course, @Nullable UUID assignment, @Nullable UUID member, boolean sentToo) {
        return db.sql("""
                        UPDATE lti_scores SET status = 'WAITING', %s
                        FROM lti_line_items l JOIN lti_contexts c ON c.id = l.context_id
                        WHERE l.id = line_item_id AND c.course_id = :course
                          AND (status <> 'SENT' OR (:sentToo AND score IS NOT NULL))
                          AND l.assignment_id = coalesce(:assignment::uuid, l.assignment_id)
                          AND member_id = coalesce(:member::uuid, member_id)""".formatted(AS_NEW))
                .param("course", course)
                .param("sentToo", sentToo)
                .param("assignment", assignment)
                .param("member", member)
                .update();
    }

    List<UUID> platformsWithDueScores() {
        return db.sql("SELECT DISTINCT c.platform_id FROM " + ROWS + " WHERE " + DUE)
                .param("now", OffsetDateTime.now(clock))
                .query((row, n) -> row.getObject("platform_id", UUID.class))
                .list();
    }

    /**
     * Takes a score with the fewest tries, so that a column that always fails holds up no other. Moodle compares timestamps
     * in whole seconds, and refuses one that is not later than the last.
     */
    Optional<Delivery> lease(UUID platform) {
        return db.sql("""
                        UPDATE lti_scores t SET leased_until = now() + interval '30 seconds', tries = t.tries + 1,
                            stamped_at = greatest(date_trunc('second', :now::timestamptz), t.stamped_at + interval '1 second')
                        FROM (SELECT s.line_item_id, s.member_id, l.url, l.assignment_id, a.lti_subject FROM %s
                              WHERE c.platform_id = :platform AND %s
                              ORDER BY s.tries, s.next_try_at LIMIT 1 FOR NO KEY UPDATE OF s SKIP LOCKED) due
                        WHERE t.line_item_id = due.line_item_id AND t.member_id = due.member_id
                        RETURNING t.*, due.url, due.lti_subject AS subject,
                            (SELECT max(received_at) FROM submissions x JOIN items i ON i.id = x.item_id
                             WHERE i.assignment_id = due.assignment_id AND x.member_id = t.member_id
                               AND x.status = 'GRADED') AS handed_in_at""".formatted(ROWS, DUE))
                .param("now", OffsetDateTime.now(clock))
                .param("platform", platform)
                .query(Delivery.class)
                .optional();
    }

    void sent(Delivery delivery) {
        settle(delivery, "SENT", null, Duration.ZERO);
    }

    void refused(Delivery delivery, String reason) {
        settle(delivery, "REFUSED", reason, Duration.ZERO);
    }

    void tryLater(Delivery delivery, String reason, Duration pause) {
        settle(delivery, "WAITING", reason, pause);
    }

    /** A score that has changed meanwhile goes on waiting. So does one that a later try has taken over. */
    private void settle(Delivery delivery, String status, @Nullable String error, Duration pause) {
        db.sql("""
                        UPDATE lti_scores SET leased_until = NULL,
                            status = CASE WHEN version = :version THEN :status ELSE status END,
                            error = CASE WHEN version = :version THEN :error ELSE error END,
                            next_try_at = now() + make_interval(secs => :pause)""" + ROW + " AND stamped_at = :stamp")
                .param("version", delivery.version())
                .param("status", status)
                .param("error", error)
                .param("pause", pause.toSeconds())
                .param("item", delivery.lineItemId())
                .param("member", delivery.memberId())
                .param("stamp", delivery.stampedAt())
                .update();
    }
}
