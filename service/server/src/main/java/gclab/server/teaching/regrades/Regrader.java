package gclab.server.teaching.regrades;

import static java.util.Objects.requireNonNullElse;

import gclab.server.platform.problem.Refusal;
import gclab.server.teaching.assignments.AssignedExercise;
import gclab.server.teaching.assignments.AssignedExercises;
import gclab.server.teaching.assignments.AssignmentEditor;
import gclab.server.teaching.assignments.Points;
import gclab.server.teaching.assignments.ScoreChanged;
import gclab.server.teaching.assignments.ScoreEvents;
import gclab.server.teaching.courses.Audit;
import gclab.server.teaching.courses.Seat;
import gclab.server.teaching.exercises.Exercises;
import gclab.server.teaching.regrades.Regrades.Regrade;
import gclab.server.teaching.regrades.Regrades.Stage;
import gclab.server.teaching.submissions.Grader;
import gclab.server.teaching.submissions.GradingOutcome;
import gclab.server.teaching.submissions.Submission;
import gclab.server.teaching.submissions.SubmissionStatus;
import gclab.server.teaching.submissions.Submissions;
import gclab.server.teaching.submissions.VariantSeeds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/** Grades an item's submissions again: first only as proposals, and for good once an instructor applies them. */
@Component
class Regrader {
    private final Regrades regrades;
    private final AssignedExercises items;
    private final Submissions submissions;
    private final VariantSeeds seeds;
    private final AssignmentEditor editor;
    private final ScoreEvents scores;
    private final Grader grader;
    private final Exercises exercises;
    private final Audit audit;
    private final TransactionTemplate transaction;

    Regrader(
            Regrades regrades,
            AssignedExercises items,
            Submissions submissions,
            VariantSeeds seeds,
            AssignmentEditor editor,
            ScoreEvents scores,
            Grader grader,
            Exercises exercises,
            Audit audit,
            TransactionTemplate transaction) {
        this.regrades = regrades;
        this.items = items;
        this.submissions = submissions;
        this.seeds = seeds;
        this.editor = editor;
        this.scores = scores;
        this.grader = grader;
        this.exercises = exercises;
        this.audit = audit;
        this.transaction = transaction;
    }

    /**
     * Takes up where it left off after a crash. It runs once for the preview, and once after it is applied, for what was
     * handed in between the two.
     */
    void workThrough(Regrade regrade) {
        AssignedExercise item = items.get(regrade.itemId());
        String present = items.source(item.id()).source();
        Map<String, Boolean> variantChanged = new HashMap<>();
        Grader.Judge judge = grader.of(item.id(), regrade.source());
        for (UUID id : regrades.outstanding(regrade)) {
            Submission submission = submissions.get(id);
            String seed = seeds.of(submission);
            GradingOutcome verdict =
                    judge.verdicts(List.of(submission), Map.of(id, seed)).get(0);
            boolean changed = variantChanged.computeIfAbsent(seed, its -> differs(present, regrade.source(), its));
            transaction.executeWithoutResult(status -> {
                regrades.propose(regrade, submission, verdict, changed);
                if (regrade.stage() == Stage.APPLIED) {
                    replace(regrade, item, submission, verdict);
                    scores.publish(item.assignmentId(), submission.memberId(), ScoreChanged.Cause.REGRADE);
                }
            });
        }
        regrades.markReady(regrade);
    }

    /** Whether the exercise is worth what its file adds up to, and so should follow a change to that. */
    boolean isWorthItsFile(AssignedExercise item, String source) {
        return exercises
                .viewIfSound(source, "1")
                .filter(view -> Points.round(view.path("maxPoints").asDouble()) == item.points())
                .isPresent();
    }

    /** Call it in a transaction. */
    void apply(Seat seat, AssignedExercise item, Regrade regrade) {
        if (regrade.stage() != Stage.READY) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    regrade.stage() == Stage.RUNNING
                            ? "This regrade is still running."
                            : "This regrade is applied already.");
        }
        String oldSource = items.source(item.id()).source();
        if (!items.mend(item.id(), regrade.baseRevision(), regrade.title(), regrade.source())) {
            throw new Refusal(
                    HttpStatus.CONFLICT, "The exercise has been graded again since this preview. Start a new one.");
        }
        regrades.markApplied(regrade, seat.account().id(), oldSource, item.points());
        editor.setPoints(seat, item, requireNonNullElse(regrade.points(), item.points()));
        String revision = item.title() + ", revision ";
        audit.record(
                seat,
                Audit.Change.of("regrade", revision + regrade.baseRevision(), revision + (regrade.baseRevision() + 1))
                        .in(item.assignmentId())
                        .because(regrade.reason()));
        Regrade applied = regrades.get(item.id(), regrade.id());
        for (Regrades.Proposal proposal : regrades.proposals(regrade)) {
            replace(applied, item, submissions.get(proposal.submissionId()), proposal.verdict());
        }
        scores.publishForClass(item.assignmentId(), ScoreChanged.Cause.REGRADE);
    }

    private void replace(Regrade regrade, AssignedExercise item, Submission old, GradingOutcome verdict) {
        // A grader that cannot grade takes no score away.
        if (verdict.status() != SubmissionStatus.GRADED
                || submissions
                        .decide(Map.of(old, verdict), regrade.baseRevision() + 1)
                        .isEmpty()) {
            return;
        }
        String before = points(regrade.pointsBefore(item), old.score());
        String after = points(regrade.pointsAfter(item), verdict.score());
        if (!Objects.equals(before, after)) {
            String reason = regrade.reason() + " (" + item.title() + ", submission " + old.id() + ")";
            audit.record(
                    regrade.courseId(),
                    regrade.appliedBy(),
                    Audit.Change.of("score-regraded", before, after)
                            .in(item.assignmentId())
                            .to(old.memberId())
                            .because(reason));
        }
    }

    /** Whether the student's answers would be held against another heap, script or starter than the one they were shown. */
    private boolean differs(String oldSource, String newSource, String seed) {
        if (oldSource.equals(newSource)) {
            return false;
        }
        Optional<List<JsonNode>> shown = scenario(oldSource, seed);
        return shown.isEmpty() || !shown.equals(scenario(newSource, seed));
    }

    private Optional<List<JsonNode>> scenario(String source, String seed) {
        return exercises
                .viewIfSound(source, seed)
                .map(view -> Stream.concat(Stream.of(view.path("heap"), view.path("script")), labStarters(view))
                        .toList());
    }

    private static Stream<JsonNode> labStarters(JsonNode view) {
        return view.path("questions")
                .valueStream()
                .filter(question -> question.path("kind").asString().equals("lab"))
                .map(question -> question.path("input").path("starter"));
    }

    private static @Nullable String points(double worth, @Nullable Double score) {
        return score == null ? null : Points.text(worth * score);
    }
}
