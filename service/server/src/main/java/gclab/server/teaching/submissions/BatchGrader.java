package gclab.server.teaching.submissions;

import gclab.server.teaching.assignments.AssignedExercises;
import gclab.server.teaching.assignments.Assignment;
import gclab.server.teaching.assignments.Assignments;
import gclab.server.teaching.assignments.ScoreChanged;
import gclab.server.teaching.assignments.ScoreEvents;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Grades hand-ins of one exercise, and commits their grades together with all that follows from them. */
@Component
class BatchGrader {
    private static final Logger LOG = LoggerFactory.getLogger(BatchGrader.class);
    /** The grades of a slow exercise do not wait for the rest of their batch for longer than this. */
    private static final Duration TURN = Duration.ofMillis(500);

    private static final int LONGEST_ROW = 16;

    private final Submissions submissions;
    private final Backlog backlog;
    private final Assignments assignments;
    private final AssignedExercises items;
    private final Grader grader;
    private final FreshVariants freshVariants;
    private final VariantSeeds seeds;
    private final ScoreEvents scores;
    private final TransactionTemplate transaction;

    BatchGrader(
            Submissions submissions,
            Backlog backlog,
            Assignments assignments,
            AssignedExercises items,
            Grader grader,
            FreshVariants freshVariants,
            VariantSeeds seeds,
            ScoreEvents scores,
            TransactionTemplate transaction) {
        this.submissions = submissions;
        this.backlog = backlog;
        this.assignments = assignments;
        this.items = items;
        this.grader = grader;
        this.freshVariants = freshVariants;
        this.seeds = seeds;
        this.scores = scores;
        this.transaction = transaction;
    }

    /** The ids of those whose verdicts it stored. The others' turn did not come, or the file was mended meanwhile. */
    List<UUID> grade(List<Submission> batch, AssignedExercises.Source file) {
        UUID item = batch.get(0).itemId();
        Assignment assignment = assignments.get(items.get(item).assignmentId());
        Map<UUID, String> seedOf = seeds.of(batch);
        Map<Submission, GradingOutcome> verdicts = judgeForOneTurn(grader.of(item, file.source()), batch, seedOf);
        Map<Submission, FreshVariants.Replacement> next = new HashMap<>();
        verdicts.forEach((submission, verdict) -> {
            if (verdict.status() == SubmissionStatus.FAILED) {
                LOG.warn("Submission {} could not be graded: {}", submission.id(), verdict.report());
            } else if (verdict.status() == SubmissionStatus.GRADED
                    && assignment.settings().freshVariants()) {
                freshVariants
                        .after(submission, Objects.requireNonNull(seedOf.get(submission.id())), file.source())
                        .ifPresent(fresh -> next.put(submission, fresh));
            }
        });
        return transaction.execute(status -> {
            List<Submission> stored = submissions.decide(verdicts, file.revision());
            for (Submission submission : stored) {
                FreshVariants.Replacement fresh = next.get(submission);
                if (fresh != null) {
                    seeds.replace(submission, fresh.answeredDigest(), fresh.seed());
                }
            }
            List<UUID> ids = stored.stream().map(Submission::id).toList();
            backlog.remove(ids);
            scores.publish(
                    assignment.id(), stored.stream().map(Submission::memberId).toList(), ScoreChanged.Cause.HAND_IN);
            return ids;
        });
    }

    /** It starts with one and then doubles, so that a slow exercise shows itself before it has a worker for long. */
    private static Map<Submission, GradingOutcome> judgeForOneTurn(
            Grader.Judge judge, List<Submission> batch, Map<UUID, String> seeds) {
        Map<Submission, GradingOutcome> verdicts = new LinkedHashMap<>();
        long start = System.nanoTime();
        do {
            int done = verdicts.size();
            List<Submission> row = batch.subList(done, Math.min(batch.size(), done + Math.min(done + 1, LONGEST_ROW)));
            Iterator<GradingOutcome> outcomes = judge.verdicts(row, seeds).iterator();
            row.forEach(submission -> verdicts.put(submission, outcomes.next()));
        } while (verdicts.size() < batch.size() && System.nanoTime() - start < TURN.toNanos());
        return verdicts;
    }
}
