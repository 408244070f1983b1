package gclab.server.teaching.assignments;

import gclab.server.platform.problem.Refusal;
import gclab.server.teaching.assignments.AssignmentSettings.Release;
import gclab.server.teaching.assignments.AssignmentSettings.Scoring;
import gclab.server.teaching.courses.Seat;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Assignments are found only through a seat: none of another course, and no unpublished one for a student. */
@Repository
public class Assignments {
    static final String VISIBLE = "SELECT * FROM assignments WHERE course_id = ? AND (published OR ?) ";

    private final JdbcClient db;
    private final Clock clock;

    Assignments(JdbcClient db, Clock clock) {
        this.db = db;
        this.clock = clock;
    }

    public List<Assignment> of(Seat seat) {
        return db.sql(VISIBLE + "ORDER BY due_at, created_at")
                .params(seat.course().id(), seesUnpublished(seat))
                .query((row, n) -> readFor(seat, row))
                .list();
    }

    public Assignment get(Seat seat, UUID id) {
        return db.sql(VISIBLE + "AND id = ?")
                .params(seat.course().id(), seesUnpublished(seat), id)
                .query((row, n) -> readFor(seat, row))
                .optional()
                .orElseThrow(Assignments::noSuchAssignment);
    }

    /** For work that no caller is waiting for. */
    public Assignment get(UUID id) {
        return db.sql("SELECT a.*, c.time_zone FROM assignments a JOIN courses c ON c.id = a.course_id WHERE a.id = ?")
                .param(id)
                .query((row, n) -> read(row, ZoneId.of(row.getString("time_zone"))))
                .single();
    }

    /** So that a course system's link to the original, or to any of its forebears, can open the copy. */
    public void noteCopy(UUID copy, UUID original) {
        db.sql(
                        "UPDATE assignments c SET copied_from = o.copied_from || o.id FROM assignments o WHERE c.id = ? AND o.id = ?")
                .params(copy, original)
                .update();
    }

    List<UUID> idsIn(UUID course) {
        return db.sql("SELECT id FROM assignments WHERE course_id = ? ORDER BY id")
                .param(course)
                .query((row, n) -> row.getObject("id", UUID.class))
                .list();
    }

    void save(UUID course, UUID id, AssignmentSettings settings) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put("id", id);
        row.put("course_id", course);
        row.put("title", settings.title());
        row.put("instructions", settings.instructions());
        row.put("published", settings.published());
        row.put("opens_at", settings.opensAt());
        row.put("due_at", settings.dueAt());
        row.put("closes_at", settings.closesAt());
        row.put("late_credit", settings.lateCredit());
        row.put("late_penalty_per_day", settings.latePenaltyPerDay());
        row.put("max_attempts", settings.maxAttempts());
        row.put("scoring", settings.scoring().name());
        row.put("show_scores", settings.showScores().name());
        row.put("show_feedback", settings.showFeedback().name());
        row.put("show_solutions", settings.showSolutions().name());
        row.put("exam", settings.exam());
        row.put("fresh_variants", settings.freshVariants());
        row.put("keep_on_time_score", settings.keepOnTimeScore());
        row.put("in_gradebook", settings.inGradebook().name());
        row.put("exam_room", settings.examRoom().toArray(String[]::new));
        String columns = String.join(", ", row.keySet());
        String values = ":" + String.join(", :", row.keySet());
        db.sql("INSERT INTO assignments (%1$s) VALUES (%2$s) ON CONFLICT (id) DO UPDATE SET (%1$s) = (%2$s)"
                        .formatted(columns, values))
                .params(row)
                .update();
    }

    void delete(UUID id) {
        db.sql("DELETE FROM assignments WHERE id = ?").param(id).update();
    }

    static boolean seesUnpublished(Seat seat) {
        return seat.isStaff() || seat.testStudent();
    }

    static Refusal noSuchAssignment() {
        return Refusal.notFound("This course has no such assignment.");
    }

    Assignment readFor(Seat seat, ResultSet row) throws SQLException {
        Assignment stored = read(row, seat.course().zone());
        if (!seat.testStudent()) {
            return stored;
        }
        AssignmentSettings open =
                stored.settings().forTestStudents(CourseTimes.in(stored.zone(), OffsetDateTime.now(clock)));
        return new Assignment(stored.id(), stored.courseId(), stored.zone(), open);
    }

    private static Assignment read(ResultSet row, ZoneId zone) throws SQLException {
        AssignmentSettings settings = new AssignmentSettings(
                row.getString("title"),
                row.getString("instructions"),
                row.getBoolean("published"),
                CourseTimes.column(row, "opens_at", zone),
                CourseTimes.column(row, "due_at", zone),
                CourseTimes.column(row, "closes_at", zone),
                row.getDouble("late_credit"),
                row.getDouble("late_penalty_per_day"),
                row.getObject("max_attempts", Integer.class),
                Scoring.valueOf(row.getString("scoring")),
                Release.valueOf(row.getString("show_scores")),
                Release.valueOf(row.getString("show_feedback")),
                Release.valueOf(row.getString("show_solutions")),
                row.getBoolean("exam"),
                row.getBoolean("fresh_variants"),
                row.getBoolean("keep_on_time_score"),
                AssignmentSettings.InGradebook.valueOf(row.getString("in_gradebook")),
                List.of((String[]) row.getArray("exam_room").getArray()));
        return new Assignment(row.getObject("id", UUID.class), row.getObject("course_id", UUID.class), zone, settings);
    }
}
