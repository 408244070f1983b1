package gclab.server.teaching.submissions;

import gclab.engine.fault.BadInput;
import gclab.engine.fault.Fault;
import gclab.server.platform.workers.WorkerFailure;
import gclab.server.teaching.assignments.AssignedExercises;
import gclab.server.teaching.assignments.Points;
import gclab.server.teaching.exercises.Exercises;
import gclab.server.teaching.exercises.Exercises.Attempt;
import gclab.server.teaching.exercises.UnreadableAnswers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Has a worker grade a submission. Whatever goes wrong, it never turns into a score. */
@Component
public class Grader {

    private static final int TRIES = 3;

    private final Exercises exercises;
    private final AssignedExercises items;
    private final EarlierAnswers earlier;
    private final JsonMapper json;

    /** Grades by one file. It stores nothing, and throws if no worker is to be had just now. */
    public interface Judge {
        /** In the order of the submissions, whose seeds are given by their ids. */
        List<GradingOutcome> verdicts(List<Submission> submissions, Map<UUID, String> seeds);
    }

    Grader(Exercises exercises, AssignedExercises items, EarlierAnswers earlier, JsonMapper json) {
        this.exercises = exercises;
        this.items = items;
        this.earlier = earlier;
        this.json = json;
    }

    public Judge of(UUID item, String source) {
        List<String> revisions = items.everySource(item);
        return (submissions, seeds) -> {
            List<Attempt> attempts = submissions.stream()
                    .map(submission -> {
                        String seed =
                                Objects.requireNonNull(seeds.get(submission.id()), "The submission has been deleted");
                        return new Attempt(
                                seed, earlier.carry(revisions, source, seed, json.readTree(submission.answers())));
                    })
                    .toList();
            List<Supplier<JsonNode>> firstTries = exercises.gradeEach(source, attempts);
            return IntStream.range(0, attempts.size())
                    .mapToObj(i -> judge(source, attempts.get(i), firstTries.get(i)))
                    .toList();
        };
    }

    private GradingOutcome judge(String source, Attempt attempt, Supplier<JsonNode> firstTry) {
        for (int tries = 1; ; tries++) {
            try {
                return graded(tries == 1 ? firstTry.get() : exercises.grade(source, attempt.seed(), attempt.answers()));
            } catch (UnreadableAnswers unreadable) {
                return ungraded(SubmissionStatus.UNREADABLE, unreadable.faults());
            } catch (BadInput brokenExercise) {
                return ungraded(SubmissionStatus.FAILED, brokenExercise.faults());
            } catch (WorkerFailure failure) {
                if (failure.isPassing()) {
                    throw failure;
                }
                if (tries == TRIES) {
                    return failed("The worker failed " + TRIES + " times: " + failure.getMessage());
                }
            }
        }
    }

    private GradingOutcome graded(JsonNode grade) {
        double score = Points.share(grade);
        return score >= 0 && score <= 1
                ? new GradingOutcome(SubmissionStatus.GRADED, score, grade.toString())
                : failed("The worker gave no score from 0 to 1.");
    }

    private GradingOutcome failed(String message) {
        return ungraded(SubmissionStatus.FAILED, List.of(new Fault(message, null, null, null)));
    }

    private GradingOutcome ungraded(SubmissionStatus status, List<Fault> faults) {
        return new GradingOutcome(status, null, json.writeValueAsString(faults));
    }
}
