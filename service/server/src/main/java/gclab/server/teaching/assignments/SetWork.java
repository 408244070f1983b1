package gclab.server.teaching.assignments;

import gclab.server.teaching.courses.Seat;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds an exercise as it is set for one student. Every draft and hand-in asks, so it takes one query. */
@Component
public class SetWork {
    private final JdbcClient db;
    private final Assignments assignments;

    public record Found(StudentRules rules, Optional<AssignedExercise> itemIfAny) {
        /** Refuses if the assignment has no such exercise. */
        public AssignedExercise item() {
            return itemIfAny.orElseThrow(AssignedExercises::noSuchExercise);
        }
    }

    SetWork(JdbcClient db, Assignments assignments) {
        this.db = db;
        this.assignments = assignments;
    }

    public Found find(Seat seat, UUID assignmentId, UUID itemId) {
        return db.sql("SELECT a.*, i.title AS item_title, i.points, i.bank, " + Extensions.COLUMNS + " FROM ("
                        + Assignments.VISIBLE + """
                        AND id = ?) a
                        LEFT JOIN items i ON i.assignment_id = a.id AND i.id = ?
                        LEFT JOIN extensions e ON e.assignment_id = a.id AND e.member_id = ?""")
                .params(seat.course().id(), Assignments.seesUnpublished(seat), assignmentId, itemId, seat.memberId())
                .query((row, n) -> {
                    Assignment assignment = assignments.readFor(seat, row);
                    Extension extension =
                            row.getObject("extra_attempts") == null ? null : Extensions.read(row, assignment);
                    String title = row.getString("item_title");
                    AssignedExercise item = title == null
                            ? null
                            : new AssignedExercise(
                                    itemId, assignmentId, title, row.getDouble("points"), row.getString("bank"));
                    return new Found(new StudentRules(assignment, extension), Optional.ofNullable(item));
                })
                .optional()
                .orElseThrow(Assignments::noSuchAssignment);
    }
}
