package gclab.server.teaching.assignments;

import gclab.server.teaching.assignments.Standing.ExerciseStanding;
import gclab.server.teaching.assignments.Standing.ScoreOverride;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Works scores out from the submissions whenever they are asked for. No total is stored, so none is stale after an
 * extension, a new deadline or a regrade.
 */
@Component
public class Standings {
    private final JdbcClient db;
    private final Extensions extensions;

    private record Attempt(UUID item, Instant receivedAt, String status, boolean counted, double score) {}

    Standings(JdbcClient db, Extensions extensions) {
        this.db = db;
        this.extensions = extensions;
    }

    public Sheet ofClass(Assignment assignment, List<AssignedExercise> items) {
        return of(assignment, items, Students.ALL);
    }

    public Sheet ofStudent(Assignment assignment, List<AssignedExercise> items, UUID member) {
        return of(assignment, items, Students.one(member));
    }

    Sheet of(Assignment assignment, List<AssignedExercise> items, Students students) {
        Sheet sheet = new Sheet(assignment, items, extensions.of(assignment, students));
        db.sql("""
                        SELECT item_id, member_id, received_at, status, counted, score FROM submissions
                        WHERE item_id = ANY (?)""" + students.condition() + " ORDER BY received_at, position")
                .params(students.after(items.stream().map(AssignedExercise::id).toArray(UUID[]::new)))
                .query(sheet::addAttempt);
        db.sql("SELECT * FROM overrides WHERE assignment_id = ?" + students.condition())
                .params(students.after(assignment.id()))
                .query(sheet::addOverride);
        return sheet;
    }

    /** One assignment's attempts, extensions and overrides, by student. */
    public static final class Sheet {
        private final Assignment assignment;
        private final List<AssignedExercise> items;
        private final Map<UUID, Extension> extensions;
        private final Map<UUID, List<Attempt>> attempts = new HashMap<>();
        private final Map<UUID, ScoreOverride> overrides = new HashMap<>();

        private Sheet(Assignment assignment, List<AssignedExercise> items, Map<UUID, Extension> extensions) {
            this.assignment = assignment;
            this.items = items;
            this.extensions = extensions;
        }

        /** Whoever has handed in or has an override. */
        Set<UUID> membersWithResults() {
            Set<UUID> members = new HashSet<>(attempts.keySet());
            members.addAll(overrides.keySet());
            return members;
        }

        public StudentRules rules(UUID member) {
            return new StudentRules(assignment, extensions.get(member));
        }

        public Standing standing(UUID member) {
            StudentRules rules = rules(member);
            List<Attempt> all = attempts.getOrDefault(member, List.of());
            List<ExerciseStanding> exercises = new ArrayList<>();
            Double total = null;
            boolean late = false;
            int handedIn = 0;
            for (AssignedExercise item : items) {
                List<Attempt> own = all.stream()
                        .filter(attempt -> attempt.item().equals(item.id()))
                        .toList();
                Attempt decisive = decisive(own, rules);
                Double score = null;
                if (decisive != null) {
                    double earned = item.points() * credited(decisive, rules);
                    score = Points.round(earned);
                    total = earned + (total == null ? 0 : total);
                    late |= rules.isLate(decisive.receivedAt());
                }
                handedIn += any(own, "GRADED") || any(own, "QUEUED") ? 1 : 0;
                exercises.add(new ExerciseStanding(
                        item.id(), (int) own.stream().filter(Attempt::counted).count(), score));
            }
            ScoreOverride override = overrides.get(member);
            if (override != null) {
                total = override.score();
            }
            return new Standing(
                    rules.dueAt(),
                    rules.closesAt(),
                    rules.maxAttempts(),
                    rules.extension() != null,
                    handedIn,
                    late,
                    any(all, "QUEUED"),
                    any(all, "FAILED"),
                    total == null ? null : Points.round(total),
                    total == null ? 0 : total,
                    override,
                    exercises);
        }

        /**
         * The attempt that gives the score. One that was given back, and that a regrade has graded since, competes with no
         * other: it stands in only while the student has nothing else graded.
         */
        private @Nullable Attempt decisive(List<Attempt> inOrder, StudentRules rules) {
            List<Attempt> graded = inOrder.stream()
                    .filter(attempt -> attempt.status().equals("GRADED"))
                    .toList();
            List<Attempt> counted = graded.stream().filter(Attempt::counted).toList();
            if (counted.isEmpty()) {
                return graded.isEmpty() ? null : last(graded, rules, true);
            }
            AssignmentSettings settings = assignment.settings();
            return settings.scoring() == AssignmentSettings.Scoring.LAST
                    ? last(counted, rules, settings.keepOnTimeScore())
                    : counted.stream()
                            .reduce((earlier, later) -> better(earlier, later, rules))
                            .orElseThrow();
        }

        /** An attempt can lie after the close only if the close was moved since, and then it replaces no other. */
        private static Attempt last(List<Attempt> inOrder, StudentRules rules, boolean keepOnTimeScore) {
            Attempt last = inOrder.get(0);
            Attempt lastOnTime = null;
            for (Attempt attempt : inOrder) {
                last = rules.isClosed(attempt.receivedAt()) ? last : attempt;
                lastOnTime = rules.isLate(attempt.receivedAt()) ? lastOnTime : attempt;
            }
            return keepOnTimeScore && lastOnTime != null ? better(lastOnTime, last, rules) : last;
        }

        private static Attempt better(Attempt earlier, Attempt later, StudentRules rules) {
            return credited(later, rules) > credited(earlier, rules) ? later : earlier;
        }

        private static double credited(Attempt attempt, StudentRules rules) {
            return attempt.score() * rules.credit(attempt.receivedAt());
        }

        private static boolean any(List<Attempt> attempts, String status) {
            return attempts.stream().anyMatch(attempt -> attempt.status().equals(status));
        }

        private void addAttempt(ResultSet row) throws SQLException {
            attempts.computeIfAbsent(row.getObject("member_id", UUID.class), member -> new ArrayList<>())
                    .add(new Attempt(
                            row.getObject("item_id", UUID.class),
                            row.getObject("received_at", OffsetDateTime.class).toInstant(),
                            row.getString("status"),
                            row.getBoolean("counted"),
                            row.getDouble("score")));
        }

        private void addOverride(ResultSet row) throws SQLException {
            overrides.put(
                    row.getObject("member_id", UUID.class),
                    new ScoreOverride(row.getDouble("score"), row.getString("reason")));
        }
    }
}
