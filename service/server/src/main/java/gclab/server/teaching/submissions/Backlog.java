package gclab.server.teaching.submissions;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The ids of the submissions that wait for a grade, shared by all nodes. {@link Submissions#add} puts them here. */
@Repository
class Backlog {
    /** After this long, another thread may take them too. That wastes work at worst: only one verdict is stored. */
    private static final Duration LEASE = Duration.ofSeconds(15);

    private final JdbcClient db;

    Backlog(JdbcClient db) {
        this.db = db;
    }

    /** Takes those that have waited longest. */
    List<UUID> take(int most) {
        return db.sql("""
                        UPDATE grading_queue SET picked = true, due_at = now() + make_interval(secs => ?)
                        WHERE submission_id = ANY (ARRAY(
                            SELECT submission_id FROM grading_queue WHERE due_at <= now()
                            ORDER BY queued_at LIMIT ? FOR UPDATE SKIP LOCKED))
                        RETURNING submission_id""")
                .params(LEASE.toSeconds(), most)
                .query((row, n) -> row.getObject(1, UUID.class))
                .list();
    }

    /** They keep their places in the line. */
    void putBack(Collection<UUID> ids, Duration delay) {
        if (!ids.isEmpty()) {
            db.sql("""
                            UPDATE grading_queue SET picked = false, due_at = now() + make_interval(secs => ?)
                            WHERE submission_id = ANY (?)""").params(delay.toSeconds(), ids.toArray(UUID[]::new)).update();
        }
    }

    void remove(Collection<UUID> ids) {
        if (!ids.isEmpty()) {
            db.sql("DELETE FROM grading_queue WHERE submission_id = ANY (?)")
                    .param(ids.toArray(UUID[]::new))
                    .update();
        }
    }
}
