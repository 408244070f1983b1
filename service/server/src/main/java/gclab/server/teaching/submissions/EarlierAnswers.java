package gclab.server.teaching.submissions;

import gclab.server.platform.form.Form;
import gclab.server.teaching.assignments.AssignedExercises;
import gclab.server.teaching.exercises.Exercises;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Carries answers over from an earlier revision of an exercise, whose questions a regrade has removed or renamed. */
@Component
class EarlierAnswers {
    private final AssignedExercises items;
    private final Exercises exercises;
    private final JsonMapper json;

    EarlierAnswers(AssignedExercises items, Exercises exercises, JsonMapper json) {
        this.items = items;
        this.exercises = exercises;
        this.json = json;
    }

    Drafts.Draft carry(UUID item, String seed, Drafts.Draft draft) {
        List<String> revisions = items.everySource(item);
        JsonNode answers = carry(revisions, revisions.get(0), seed, json.readTree(draft.answers()));
        return new Drafts.Draft(answers.toString(), draft.version(), draft.savedAt());
    }

    /** The answers under the ids that {@code source} gives their questions. An id that no revision had stays, as a mistake. */
    JsonNode carry(List<String> revisions, String source, String seed, JsonNode answers) {
        Set<String> earlier = new LinkedHashSet<>(revisions);
        earlier.remove(source);
        List<JsonNode> present = earlier.isEmpty() ? List.of() : questions(source, seed);
        List<String> strays = answers.propertyNames().stream()
                .filter(id -> withId(present, id).isEmpty())
                .toList();
        if (present.isEmpty() || strays.isEmpty()) {
            return answers;
        }
        return earlier.stream()
                .map(old -> questions(old, seed))
                .filter(old -> strays.stream().allMatch(id -> withId(old, id).isPresent()))
                .findFirst()
                .map(old -> renamed(answers, old, successors(old, present)))
                .orElse(answers);
    }

    private static JsonNode renamed(JsonNode answers, List<JsonNode> old, Map<JsonNode, String> successors) {
        ObjectNode carried = JsonNodeFactory.instance.objectNode();
        answers.forEachEntry((id, answer) -> {
            Optional<JsonNode> asked = withId(old, id);
            if (asked.isEmpty()) {
                carried.set(id, answer);
            }
            asked.map(successors::get).ifPresent(newId -> carried.putIfAbsent(newId, answer));
        });
        return carried;
    }

    /** The new id of each old question that is still asked. Wording goes before id, since default ids shift with position. */
    private static Map<JsonNode, String> successors(List<JsonNode> old, List<JsonNode> present) {
        Map<JsonNode, String> successors = new HashMap<>();
        for (List<String> alike : List.of(List.of("id", "prompt"), List.of("kind", "prompt"), List.of("id"))) {
            for (JsonNode was : old) {
                present.stream()
                        .filter(is ->
                                alike.stream().allMatch(field -> is.path(field).equals(was.path(field))))
                        .map(is -> is.path("id").asString())
                        .filter(id -> !successors.containsValue(id))
                        .findFirst()
                        .ifPresent(id -> successors.putIfAbsent(was, id));
            }
        }
        return successors;
    }

    /** None, if the file cannot make this variant. */
    private List<JsonNode> questions(String source, String seed) {
        return exercises.viewIfSound(source, seed).stream()
                .flatMap(view -> view.path("questions").valueStream())
                .toList();
    }

    private static Optional<JsonNode> withId(List<JsonNode> questions, String id) {
        return questions.stream()
                .filter(question -> question.path("id").asString().equalsIgnoreCase(Form.tidy(id)))
                .findFirst();
    }
}
