package gclab.server.teaching.submissions;

import gclab.server.platform.problem.Refusal;
import gclab.server.teaching.assignments.AssignedExercise;
import gclab.server.teaching.assignments.ExamRooms;
import gclab.server.teaching.assignments.SetWork;
import gclab.server.teaching.assignments.StudentRules;
import gclab.server.teaching.courses.Seat;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** A student's only way to an exercise: through a published assignment of their course that has opened, and for an exam from its room. */
@Component
class StudentAccess {
    private final SetWork work;
    private final ExamRooms rooms;
    private final Clock clock;

    /** {@code now} is when the whole request had arrived, before any wait for a lock or a worker. */
    record Visit(StudentRules rules, AssignedExercise item, Instant now) {}

    StudentAccess(SetWork work, ExamRooms rooms, Clock clock) {
        this.work = work;
        this.rooms = rooms;
        this.clock = clock;
    }

    Visit open(Seat student, UUID assignmentId, UUID itemId) {
        return open(student, assignmentId, itemId, clock.instant());
    }

    Visit open(Seat student, UUID assignmentId, UUID itemId, Instant arrivedAt) {
        Instant now = arrivedAt.truncatedTo(ChronoUnit.MILLIS);
        SetWork.Found found = work.find(student, assignmentId, itemId);
        StudentRules rules = found.rules();
        if (rules.state(now) == StudentRules.State.UPCOMING) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "This assignment opens at " + rules.assignment().settings().opensAt() + ".");
        }
        rooms.requireInside(student, rules, now);
        return new Visit(rules, found.item(), now);
    }
}
