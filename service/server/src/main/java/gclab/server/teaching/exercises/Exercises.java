package gclab.server.teaching.exercises;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import gclab.engine.fault.BadInput;
import gclab.engine.fault.Fault;
import gclab.server.platform.workers.Lane;
import gclab.server.platform.workers.WorkerFailure;
import gclab.server.platform.workers.Workers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/**
 * Makes and grades variants of an exercise file, in a worker. A fault of the exercise is thrown as {@code BadInput},
 * and one of ours as {@code WorkerFailure}.
 */
@Component
public class Exercises {
    private static final int CHARACTERS_REMEMBERED = 8_000_000;

    private final Workers workers;
    private final Cache<String, Boolean> labs = Caffeine.newBuilder()
            .maximumWeight(CHARACTERS_REMEMBERED)
            .<String, Boolean>weigher((exercise, isLab) -> exercise.length() + 100)
            .build();

    public record Attempt(String seed, JsonNode answers) {}

    Exercises(Workers workers) {
        this.workers = workers;
    }

    /** Whether its answers are programs, which take seconds to test. A file that cannot be read is no lab. */
    public boolean isLab(String exercise) {
        Boolean isLab = labs.getIfPresent(exercise);
        if (isLab == null) {
            try {
                isLab = workers.callJson(Lane.QUICK, "exercise-is-lab", Map.of("exercise", exercise))
                        .asBoolean();
            } catch (BadInput unreadable) {
                return false;
            }
            labs.put(exercise, isLab);
        }
        return isLab;
    }

    /** The lane of the jobs that grade something. */
    private Lane gradingLane(String exercise) {
        return isLab(exercise) ? Lane.LAB : Lane.QUICK;
    }

    /** Tries several variants, and gives the title, the points and the like. */
    public JsonNode validate(String exercise) {
        return workers.callJson(gradingLane(exercise), "exercise-validate", Map.of("exercise", exercise));
    }

    /** What {@link #validate} gives, for a file that is known to be sound. */
    public JsonNode summary(String exercise) {
        return workers.callJson(Lane.QUICK, "exercise-summary", Map.of("exercise", exercise));
    }

    /** What borrowed and lazy answers earn. */
    JsonNode guessing(String exercise) {
        return workers.callJson(gradingLane(exercise), "exercise-guessing", Map.of("exercise", exercise));
    }

    /** The moments and kinds of question that a variant's run offers. The file's own questions are not read. */
    JsonNode outline(String exercise, String seed) {
        return workers.callJson(Lane.QUICK, "exercise-outline", Map.of("exercise", exercise, "seed", seed));
    }

    /** What the student is shown: neither the key nor the seed. */
    public JsonNode view(String exercise, String seed) {
        return workers.callJson(Lane.QUICK, "exercise-view", Map.of("exercise", exercise, "seed", seed));
    }

    /** Empty if the file has a fault with this seed, or brings its worker down. It throws only if trying again may help. */
    public Optional<JsonNode> viewIfSound(String exercise, String seed) {
        try {
            return Optional.of(view(exercise, seed));
        } catch (BadInput noVariant) {
            return Optional.empty();
        } catch (WorkerFailure failure) {
            if (failure.isPassing()) {
                throw failure;
            }
            return Optional.empty();
        }
    }

    public JsonNode key(String exercise, String seed) {
        return workers.callJson(Lane.QUICK, "exercise-key", Map.of("exercise", exercise, "seed", seed));
    }

    /** Why answers cannot be read. It says nothing of whether they are right. */
    public List<Fault> formatErrors(String exercise, String seed, JsonNode answers) {
        return formatErrors(withAnswers(Lane.QUICK, "exercise-format", exercise, seed, answers));
    }

    /** Throws {@link UnreadableAnswers} rather than give an unreadable answer a zero. */
    public JsonNode grade(String exercise, String seed, JsonNode answers) {
        return readable(withAnswers(gradingLane(exercise), "exercise-grade", exercise, seed, answers));
    }

    /** Each supplier does as {@link #grade} would have, but that a job whose worker died is not tried again. */
    public List<Supplier<JsonNode>> gradeEach(String exercise, List<Attempt> attempts) {
        if (isLab(exercise)) {
            return attempts.stream()
                    .<Supplier<JsonNode>>map(each -> () -> grade(exercise, each.seed(), each.answers()))
                    .toList();
        }
        List<?> inputs = attempts.stream()
                .map(each -> input(exercise, each.seed(), each.answers()))
                .toList();
        return workers.callEach("exercise-grade", inputs).stream()
                .<Supplier<JsonNode>>map(reply -> () -> readable(reply.get()))
                .toList();
    }

    private static JsonNode readable(JsonNode grade) {
        List<Fault> errors = formatErrors(grade);
        if (!errors.isEmpty()) {
            throw new UnreadableAnswers(errors);
        }
        return grade;
    }

    private JsonNode withAnswers(Lane lane, String job, String exercise, String seed, JsonNode answers) {
        return workers.callJson(lane, job, input(exercise, seed, answers));
    }

    private static Map<String, Object> input(String exercise, String seed, JsonNode answers) {
        return Map.of("exercise", exercise, "seed", seed, "answers", answers);
    }

    private static List<Fault> formatErrors(JsonNode reply) {
        return reply.path("formatErrors")
                .valueStream()
                .map(error -> Fault.at(
                        error.path("pointer").asString(), error.path("message").asString()))
                .toList();
    }
}
