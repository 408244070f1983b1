package gclab.worker;

import gclab.engine.request.JsonInput;
import gclab.grading.exercise.Answers;
import gclab.grading.exercise.Check;
import gclab.grading.exercise.Exercise;
import gclab.grading.exercise.Guessing;
import gclab.grading.exercise.Outline;
import gclab.grading.exercise.Variant;
import gclab.grading.exercise.VariantJson;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.BooleanNode;

/** The jobs that make and grade exercises. Each takes the {@code exercise}'s text, and a {@code seed} and {@code answers} as needed. */
final class GradingJobs {
    private static final String WARM_UP = """
            title: Warm-up
            collector: cheney
            recipe: {contains: [orders-differ]}
            script: gc
            questions: [{kind: freed}, {kind: reached}, {kind: addresses}]
            """;

    private static final int FILES_REMEMBERED = 16;
    /** A whole class asks about the same few files. */
    private static final Map<String, Exercise> READ = new HashMap<>();

    private GradingJobs() {}

    static Map<String, Job> all() {
        return Map.of(
                "check", (input, answer) -> JsonMapper.shared().writeTree(answer, Check.grade(JsonInput.parse(input))),
                "exercise-validate",
                        job(input -> VariantJson.summary(exercise(input).validate())),
                "exercise-summary",
                        job(input -> VariantJson.summary(exercise(input).variant("1"))),
                "exercise-is-lab",
                        job(input -> BooleanNode.valueOf(exercise(input).isLab())),
                "exercise-guessing", job(input -> Guessing.of(exercise(input))),
                "exercise-outline",
                        job(input -> Outline.of(
                                input.path("exercise").asString(),
                                input.path("seed").asString())),
                "exercise-view", job(input -> VariantJson.view(variant(input))),
                "exercise-key", job(input -> VariantJson.key(variant(input))),
                "exercise-format", job(input -> formatErrors(answers(input))),
                "exercise-grade", job(GradingJobs::grade));
    }

    /** Loads the classes that grading needs, so that the first student does not wait for them. */
    static void warmUp() {
        Variant variant = new Exercise(WARM_UP).variant("1");
        VariantJson.view(variant);
        Answers.byId(variant.items(), JsonMapper.shared().createObjectNode().put("reached", "A, B"))
                .grade();
    }

    private static Job job(UnaryOperator<JsonNode> work) {
        return (input, answer) -> JsonMapper.shared()
                .writeTree(answer, work.apply(JsonMapper.shared().readTree(input)));
    }

    private static Exercise exercise(JsonNode input) {
        if (READ.size() > FILES_REMEMBERED) {
            READ.clear();
        }
        return READ.computeIfAbsent(input.path("exercise").asString(), Exercise::new);
    }

    private static Variant variant(JsonNode input) {
        return exercise(input).variant(input.path("seed").asString());
    }

    private static Answers answers(JsonNode input) {
        return Answers.byId(variant(input).items(), input.path("answers"));
    }

    /** Answered, not thrown, since what is thrown is the exercise's fault. */
    private static JsonNode formatErrors(Answers answers) {
        return JsonMapper.shared().valueToTree(Map.of("formatErrors", answers.formatErrors()));
    }

    private static JsonNode grade(JsonNode input) {
        Answers answers = answers(input);
        return answers.formatErrors().isEmpty() ? answers.grade().json() : formatErrors(answers);
    }
}
