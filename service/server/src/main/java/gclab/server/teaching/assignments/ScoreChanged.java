package gclab.server.teaching.assignments;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A student's score on an assignment has changed, or its maximum has, or the time from which they may see it.
 *
 * <p>It is published inside the transaction that makes the change. So what an {@code @EventListener} writes, such as a
 * row in an outbox, is committed with the change or not at all.
 *
 * @param sequence rises from each event to the next for one student and assignment, in the order of their commits
 * @param score in points, after late credit and any override; null if the student no longer has one
 * @param points what the assignment is worth
 * @param visibleFrom the student may see the score after this time; null if the present settings never show it
 */
public record ScoreChanged(
        long sequence,
        UUID courseId,
        UUID assignmentId,
        UUID memberId,
        Instant at,
        Cause cause,
        @Nullable Double score,
        double points,
        @Nullable Instant visibleFrom) {

    /** Follows the events that one change has caused, for a listener that deals with them all in one statement. */
    public record Together(List<ScoreChanged> each) {}

    /** The names are stored. */
    public enum Cause {
        HAND_IN,
        REGRADE,
        OVERRIDE,
        EXTENSION,
        /** The assignment's settings, its exercises or their points, or the course's time zone. */
        SETTINGS
    }
}
