package gclab.server.teaching.submissions;

import gclab.server.teaching.exercises.Seeds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The secret seeds of each student's variants of each exercise. Their variants are numbered from 1. */
@Repository
public class VariantSeeds {
    private static final String CURRENT = "SELECT variant, seed FROM works WHERE item_id = ? AND member_id = ?";
    private static final RowMapper<Current> ROW = (row, n) -> new Current(row.getInt("variant"), row.getString("seed"));

    private final JdbcClient db;

    /** The variant that the student is to answer now. */
    record Current(int number, String seed) {}

    VariantSeeds(JdbcClient db) {
        this.db = db;
    }

    /** The seed of the variant that a submission answers. */
    public String of(Submission submission) {
        return Objects.requireNonNull(of(List.of(submission)).get(submission.id()), "The submission has been deleted");
    }

    /** The same for several, by their ids. */
    Map<UUID, String> of(List<Submission> submissions) {
        Map<UUID, String> seeds = new HashMap<>();
        db.sql("""
                        SELECT id, coalesce(
                            (SELECT seed FROM past_variants p
                             WHERE (p.item_id, p.member_id, p.variant) = (s.item_id, s.member_id, s.variant)),
                            (SELECT seed FROM works w WHERE (w.item_id, w.member_id) = (s.item_id, s.member_id)))
                        FROM submissions s WHERE id = ANY (?)""")
                .param(submissions.stream().map(Submission::id).toArray(UUID[]::new))
                .query(row -> {
                    seeds.put(row.getObject(1, UUID.class), row.getString(2));
                });
        return seeds;
    }

    /** The first is drawn at the first call. */
    Current current(UUID item, UUID member) {
        return findOrMake(CURRENT, item, member);
    }

    /** Holds the student's row until the transaction ends, making it if need be. */
    Current lock(UUID item, UUID member) {
        return findOrMake(CURRENT + " FOR NO KEY UPDATE", item, member);
    }

    private Current findOrMake(String query, UUID item, UUID member) {
        return db.sql(query).params(item, member).query(ROW).optional().orElseGet(() -> make(item, member));
    }

    private Current make(UUID item, UUID member) {
        return db.sql("""
                        INSERT INTO works (item_id, member_id, seed) VALUES (?, ?, ?)
                        ON CONFLICT (item_id, member_id) DO UPDATE SET seed = works.seed RETURNING variant, seed""").params(item, member, Seeds.secret()).query(ROW).single();
    }

    Set<String> pastDigests(UUID item, UUID member) {
        return db.sql("SELECT digest FROM past_variants WHERE item_id = ? AND member_id = ?")
                .params(item, member)
                .query((row, n) -> row.getString("digest"))
                .set();
    }

    /** Moves the student on from the variant that they answered, and from its draft. Call it in a transaction. */
    void replace(Submission answered, String itsDigest, String nextSeed) {
        Current current = lock(answered.itemId(), answered.memberId());
        if (current.number() != answered.variant()) {
            return;
        }
        db.sql("INSERT INTO past_variants (item_id, member_id, variant, seed, digest) VALUES (?, ?, ?, ?, ?)")
                .params(answered.itemId(), answered.memberId(), current.number(), current.seed(), itsDigest)
                .update();
        db.sql("""
                        UPDATE works SET variant = variant + 1, seed = ?, draft = NULL, draft_version = 0, draft_saved_at = NULL
                        WHERE item_id = ? AND member_id = ?""").params(nextSeed, answered.itemId(), answered.memberId()).update();
    }
}
