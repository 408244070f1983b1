package gclab.grading.exercise;

import gclab.engine.fault.Fault;
import gclab.grading.file.Document;
import gclab.grading.file.Fields;
import gclab.grading.lab.Lab;
import gclab.grading.question.Item;
import gclab.grading.question.Kind;
import gclab.grading.question.QuestionReader;
import gclab.grading.recipe.Draft;
import gclab.grading.recipe.Parameters;
import gclab.grading.recipe.Recipe;
import gclab.grading.run.Rules;
import gclab.grading.run.Run;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What one seed makes of an exercise.
 *
 * @param run the run that the questions are about; null if they are all constructions
 * @param replacedBy the id of a better exercise that the bank offers in place of this one
 * @param warnings what may not mean what the author does
 */
public record Variant(
        String title,
        String topic,
        String difficulty,
        String prompt,
        boolean varies,
        Rules rules,
        List<Rules> alternatives,
        @Nullable Run run,
        List<Item> items,
        @Nullable String replacedBy,
        List<Fault> warnings) {
    public Variant(
            String title,
            String topic,
            String difficulty,
            String prompt,
            boolean varies,
            Rules rules,
            List<Rules> alternatives,
            @Nullable Run run,
            List<Item> items) {
        this(title, topic, difficulty, prompt, varies, rules, alternatives, run, items, null, List.of());
    }

    static boolean varies(JsonNode file) {
        return Recipe.varies(file.path("recipe"))
                || !file.path("parameters").isEmpty()
                || file.path("questions").valueStream().anyMatch(Lab::varies);
    }

    static Variant read(Document document, String seed, int tries) {
        JsonNode tree = document.tree().deepCopy(); // Nothing that one variant does can reach the next.
        Fields file = new Fields(Parameters.fillIn(tree, seed));
        file.raw("parameters");
        String title = file.requiredText("title");
        String topic = file.text("topic", "Other");
        String difficulty = String.valueOf(file.choice("difficulty", "medium", Recipe.DIFFICULTIES));
        String prompt = file.text("prompt", "");
        String replacedBy = file.optionalText("replacedBy");
        Recipe recipe = file.has("recipe") ? Recipe.read(file.child("recipe"), difficulty) : null;
        if (file.has("heap") && recipe != null) {
            file.fault("heap", "An exercise has a heap or a recipe for one, not both.");
        }
        ObjectNode scenario = QuestionReader.scenario(file);
        QuestionReader questions =
                new QuestionReader(file, (question, rules, points) -> Lab.read(question, rules, points, seed));
        Lab.requireAlone(file);
        file.refuseOthers();
        file.stopAtFaults();

        if (recipe != null) {
            Draft draft = recipe.make(seed, tries);
            List<String> lines = new ArrayList<>(draft.script());
            scenario.path("script").asString("").lines().forEach(lines::add);
            scenario.remove("script");
            scenario.set("heap", draft.heap());
            scenario.put("script", String.join("\n", lines));
        }
        List<Item> items = questions.ask(scenario);
        return new Variant(
                title,
                topic,
                difficulty,
                prompt,
                varies(tree),
                questions.rules(),
                questions.alternatives(),
                questions.run(),
                items,
                replacedBy,
                questions.warnings().stream().map(document::locate).toList());
    }

    /** Whether its answers are programs. Its questions are then the steps of the lab. */
    public boolean isLab() {
        return items.get(0).kind() == Kind.LAB;
    }

    public double maxPoints() {
        return Grade.rounded(items.stream().mapToDouble(Item::points).sum(), 4);
    }
}
