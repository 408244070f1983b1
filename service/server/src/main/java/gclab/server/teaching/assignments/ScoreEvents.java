package gclab.server.teaching.assignments;

import gclab.server.teaching.courses.TimeZoneChanged;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Stores and publishes a {@link ScoreChanged} for each score that differs from the last one published. Whatever may
 * change a score calls this as the last step of its transaction, because it takes locks that last until the commit.
 */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class ScoreEvents {
    private final Assignments assignments;
    private final AssignedExercises items;
    private final Standings standings;
    private final ApplicationEventPublisher listeners;
    private final JdbcClient db;
    private final Clock clock;

    private record Score(
            @Nullable Double score, double points, @Nullable Instant visibleFrom) {}

    ScoreEvents(
            Assignments assignments,
            AssignedExercises items,
            Standings standings,
            ApplicationEventPublisher listeners,
            JdbcClient db,
            Clock clock) {
        this.assignments = assignments;
        this.items = items;
        this.standings = standings;
        this.listeners = listeners;
        this.db = db;
        this.clock = clock;
    }

    public void publish(UUID assignment, UUID member, ScoreChanged.Cause cause) {
        publish(assignment, List.of(member), cause);
    }

    /**
     * Changes to one student's score take turns here, so the later one sees the earlier and no event is out of date.
     * Everybody takes the locks in one order, so that no two wait for each other.
     */
    public void publish(UUID assignment, List<UUID> members, ScoreChanged.Cause cause) {
        if (members.isEmpty()) {
            return;
        }
        db.sql("""
                        SELECT pg_advisory_xact_lock_shared(hashtextextended(?, 0)), pg_advisory_xact_lock(hashtextextended(key, 0))
                        FROM unnest(?::text[]) key""")
                .param("scores " + assignment)
                .param(members.stream()
                        .sorted()
                        .map(member -> "scores " + assignment + " " + member)
                        .toArray(String[]::new))
                .query(row -> {});
        compare(assignment, new Students(members), cause);
    }

    public void publishForClass(UUID assignment, ScoreChanged.Cause cause) {
        db.sql("SELECT pg_advisory_xact_lock(hashtextextended(?, 0))")
                .param("scores " + assignment)
                .query(row -> {});
        compare(assignment, Students.ALL, cause);
    }

    /** Late credit is counted in days of the course's calendar. */
    @EventListener
    void timeZoneChanged(TimeZoneChanged change) {
        assignments.idsIn(change.courseId()).forEach(id -> publishForClass(id, ScoreChanged.Cause.SETTINGS));
    }

    private void compare(UUID assignmentId, Students students, ScoreChanged.Cause cause) {
        Assignment assignment = assignments.get(assignmentId);
        List<AssignedExercise> exercises = items.of(assignment);
        Standings.Sheet sheet = standings.of(assignment, exercises, students);
        Map<UUID, Score> published = lastPublished(assignmentId, students);
        Set<UUID> members = sheet.membersWithResults();
        members.addAll(published.keySet());
        db.sql("SELECT id FROM members WHERE course_id = ? AND test_student_of IS NOT NULL")
                .param(assignment.courseId())
                .query(UUID.class)
                .list()
                .forEach(members::remove);
        Map<UUID, Score> changed = new HashMap<>();
        for (UUID member : members) {
            Score now = new Score(
                    sheet.standing(member).score(),
                    Points.total(exercises),
                    instant(sheet.rules(member).scoresVisibleFrom()));
            Score before = published.get(member);
            boolean stillNone = now.score() == null && (before == null || before.score() == null);
            if (!stillNone && !now.equals(before)) {
                changed.put(member, now);
            }
        }
        if (!changed.isEmpty()) {
            List<ScoreChanged> events = store(assignment, changed, cause);
            events.forEach(listeners::publishEvent);
            listeners.publishEvent(new ScoreChanged.Together(events));
        }
    }

    private Map<UUID, Score> lastPublished(UUID assignment, Students students) {
        Map<UUID, Score> scores = new HashMap<>();
        db.sql("SELECT DISTINCT ON (member_id) * FROM score_events WHERE assignment_id = ?" + students.condition()
                        + " ORDER BY member_id, id DESC")
                .params(students.after(assignment))
                .query(row -> {
                    scores.put(row.getObject("member_id", UUID.class), read(row));
                });
        return scores;
    }

    private List<ScoreChanged> store(Assignment assignment, Map<UUID, Score> changed, ScoreChanged.Cause cause) {
        Instant at = clock.instant();
        Collection<Score> scores = changed.values();
        return db.sql("""
                        INSERT INTO score_events (assignment_id, at, cause, member_id, score, points, visible_from)
                        SELECT ?, ?, ?, * FROM unnest(?::uuid[], ?::float8[], ?::float8[], ?::timestamptz[])
                        RETURNING id, member_id, score, points, visible_from""")
                .params(assignment.id(), at.atOffset(ZoneOffset.UTC), cause.name())
                .param(changed.keySet().toArray(UUID[]::new))
                .param(scores.stream().map(Score::score).toArray(Double[]::new))
                .param(scores.stream().map(Score::points).toArray(Double[]::new))
                .param(scores.stream().map(score -> text(score.visibleFrom())).toArray(String[]::new))
                .query((row, n) -> {
                    Score score = read(row);
                    return new ScoreChanged(
                            row.getLong("id"),
                            assignment.courseId(),
                            assignment.id(),
                            row.getObject("member_id", UUID.class),
                            at,
                            cause,
                            score.score(),
                            score.points(),
                            score.visibleFrom());
                })
                .list();
    }

    /** Java puts a plus before a year of five digits, which PostgreSQL does not read. */
    private static @Nullable String text(@Nullable Instant time) {
        return time == null ? null : time.toString().replace("+", "");
    }

    private static Score read(ResultSet row) throws SQLException {
        return new Score(
                row.getObject("score", Double.class),
                row.getDouble("points"),
                instant(row.getObject("visible_from", OffsetDateTime.class)));
    }

    private static @Nullable Instant instant(@Nullable OffsetDateTime time) {
        return time == null ? null : time.toInstant();
    }
}
