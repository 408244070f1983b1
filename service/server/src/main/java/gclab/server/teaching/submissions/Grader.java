package gclab.server.teaching.submissions;

import gclab.engine.fault.BadInput;
import gclab.engine.fault.Fault;
import gclab.server.platform.workers.WorkerFailure;
import gclab.server.teaching.assignments.AssignedExercises;
import gclab.server.teaching.assignments.Points;
import gclab.server.teaching.exercises.Exercises;
import gclab.server.teaching.exercises.UnreadableAnswers;
import java.util.List;
import java.util.UUID;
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
        GradingOutcome verdict(Submission submission, String seed);
    }

    Grader(Exercises exercises, AssignedExercises items, EarlierAnswers earlier, JsonMapper json) {
        this.exercises = exercises;
        this.items = items;
        this.earlier = earlier;
        this.json = json;
    }

    public Judge of(UUID item, String source) {
        List<String> revisions = items.everySource(item);
        return (submission, seed) ->
                judge(source, seed, earlier.carry(revisions, source, seed, json.readTree(submission.answers())));
    }

    private GradingOutcome judge(String source, String seed, JsonNode answers) {
        for (int tries = 1; ; tries++) {
            try {
                return graded(exercises.grade(source, seed, answers));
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
