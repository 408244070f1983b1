package gclab.server.teaching.assignments;

import static java.util.Arrays.asList;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class Extensions {
    /** When the last student's time is over, for the assignment {@code a}. */
    public static final String LAST_CLOSE = """
            greatest(a.closes_at, (SELECT max(e.closes_at) FROM extensions e JOIN members m ON m.id = e.member_id
                                   WHERE e.assignment_id = a.id AND NOT m.dropped))""";

    /** What {@link #read} needs of the extension {@code e}, under names that an assignment's columns do not have. */
    static final String COLUMNS = "e.due_at AS own_due_at, e.closes_at AS own_closes_at, e.extra_attempts";

    private final JdbcClient db;

    Extensions(JdbcClient db) {
        this.db = db;
    }

    public StudentRules rules(Assignment assignment, UUID member) {
        return new StudentRules(assignment, of(assignment, Students.one(member)).get(member));
    }

    /** Solutions wait for the last extension: a classmate's solution can give away another's. */
    public boolean solutionsAreOut(Assignment assignment, Instant now) {
        return assignment.settings().showSolutions() == AssignmentSettings.Release.AFTER_CLOSE
                && new StudentRules(assignment, null).isClosed(now)
                && db.sql("SELECT " + LAST_CLOSE + " FROM assignments a WHERE a.id = ?")
                        .param(assignment.id())
                        .query(OffsetDateTime.class)
                        .single()
                        .toInstant()
                        .isBefore(now);
    }

    Optional<OffsetDateTime> latestClose(Assignment assignment) {
        return of(assignment, Students.ALL).values().stream()
                .flatMap(extension -> Stream.ofNullable(extension.closesAt()))
                .max(OffsetDateTime.timeLineOrder());
    }

    /** By member. */
    Map<UUID, Extension> of(Assignment assignment, Students students) {
        Map<UUID, Extension> found = new HashMap<>();
        db.sql("SELECT member_id, " + COLUMNS + " FROM extensions e WHERE assignment_id = ?" + students.condition())
                .params(students.after(assignment.id()))
                .query(row -> {
                    found.put(row.getObject("member_id", UUID.class), read(row, assignment));
                });
        return found;
    }

    void set(Assignment assignment, UUID member, @Nullable Extension extension) {
        if (extension == null) {
            db.sql("DELETE FROM extensions WHERE assignment_id = ? AND member_id = ?")
                    .params(assignment.id(), member)
                    .update();
            return;
        }
        db.sql("""
                        INSERT INTO extensions (assignment_id, member_id, due_at, closes_at, extra_attempts) VALUES (?, ?, ?, ?, ?)
                        ON CONFLICT (assignment_id, member_id) DO UPDATE
                        SET due_at = excluded.due_at, closes_at = excluded.closes_at, extra_attempts = excluded.extra_attempts""")
                .params(asList(
                        assignment.id(), member, extension.dueAt(), extension.closesAt(), extension.extraAttempts()))
                .update();
    }

    static Extension read(ResultSet row, Assignment assignment) throws SQLException {
        return new Extension(
                time(row, "own_due_at", assignment),
                time(row, "own_closes_at", assignment),
                row.getInt("extra_attempts"));
    }

    private static @Nullable OffsetDateTime time(ResultSet row, String column, Assignment assignment)
            throws SQLException {
        return row.getObject(column) == null ? null : CourseTimes.column(row, column, assignment.zone());
    }
}
