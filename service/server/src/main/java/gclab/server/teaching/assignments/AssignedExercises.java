package gclab.server.teaching.assignments;

import static java.util.Arrays.asList;

import gclab.server.platform.problem.Refusal;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class AssignedExercises {
    private static final String SELECT = "SELECT id, assignment_id, title, points, bank FROM items WHERE ";
    private static final RowMapper<AssignedExercise> ROW = (row, n) -> new AssignedExercise(
            row.getObject("id", UUID.class),
            row.getObject("assignment_id", UUID.class),
            row.getString("title"),
            row.getDouble("points"),
            row.getString("bank"));

    private final JdbcClient db;

    /** An item's exercise file. Each applied regrade makes a new revision. */
    @Schema(name = "ExerciseSource")
    public record Source(String source, int revision) {}

    /** An exercise file that a worker has found sound. */
    public record Validated(
            String title, double points, @Nullable String bank, String source) {}

    AssignedExercises(JdbcClient db) {
        this.db = db;
    }

    public List<AssignedExercise> of(Assignment assignment) {
        return db.sql(SELECT + "assignment_id = ? ORDER BY position")
                .param(assignment.id())
                .query(ROW)
                .list();
    }

    public AssignedExercise get(Assignment assignment, UUID id) {
        return db.sql(SELECT + "assignment_id = ? AND id = ?")
                .params(assignment.id(), id)
                .query(ROW)
                .optional()
                .orElseThrow(AssignedExercises::noSuchExercise);
    }

    static Refusal noSuchExercise() {
        return Refusal.notFound("This assignment has no such exercise.");
    }

    public AssignedExercise get(UUID id) {
        return db.sql(SELECT + "id = ?").param(id).query(ROW).single();
    }

    /** With their files as they stand now. */
    public List<Validated> filesOf(Assignment assignment) {
        return db.sql("SELECT title, points, bank, source FROM items WHERE assignment_id = ? ORDER BY position")
                .param(assignment.id())
                .query((row, n) -> new Validated(
                        row.getString("title"),
                        row.getDouble("points"),
                        row.getString("bank"),
                        row.getString("source")))
                .list();
    }

    public Source source(UUID id) {
        return db.sql("SELECT source, revision FROM items WHERE id = ?")
                .param(id)
                .query((row, n) -> new Source(row.getString("source"), row.getInt("revision")))
                .single();
    }

    /** False if the item is no longer at that revision. */
    public boolean mend(UUID id, int revision, String title, String source) {
        return db.sql("UPDATE items SET title = ?, source = ?, revision = revision + 1 WHERE id = ? AND revision = ?")
                        .params(title, source, id, revision)
                        .update()
                == 1;
    }

    /** The present file, and those that regrades have replaced, newest first. */
    public List<String> everySource(UUID id) {
        return db.sql("""
                        SELECT source, revision FROM items WHERE id = ?
                        UNION ALL SELECT old_source, base_revision FROM regrades WHERE item_id = ? AND old_source IS NOT NULL
                        ORDER BY revision DESC""")
                .params(id, id)
                .query((row, n) -> row.getString("source"))
                .list();
    }

    void setPoints(UUID id, double points) {
        db.sql("UPDATE items SET points = ? WHERE id = ?").params(points, id).update();
    }

    void add(UUID assignment, Validated exercise) {
        db.sql("INSERT INTO items (assignment_id, title, points, bank, source) VALUES (?, ?, ?, ?, ?)")
                .params(asList(assignment, exercise.title(), exercise.points(), exercise.bank(), exercise.source()))
                .update();
    }

    void delete(UUID id) {
        db.sql("DELETE FROM items WHERE id = ?").param(id).update();
    }
}
