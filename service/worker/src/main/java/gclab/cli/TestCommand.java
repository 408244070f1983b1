package gclab.cli;

import gclab.engine.collector.CustomMalloc;
import gclab.engine.fault.BadInput;
import gclab.engine.malloc.MallocSource;
import gclab.engine.result.Json;
import gclab.engine.subjects.TestRequest;
import gclab.engine.text.Text;
import gclab.grading.lab.Failures;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** {@code gclab test}: tests a student's collector or allocator, as the API does. */
@Command(
        name = "test",
        sortOptions = false,
        description = "Tests a collector or an allocator, and shrinks a failure.",
        footer = "%nThe exit code is 0 if it passes, 1 if it fails, and 2 if the source or the command has a fault."
                + " For a lab's own tests, use gclab grade.")
final class TestCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "The source. One that defines malloc is an allocator. - reads standard input.")
    String file = "";

    @Option(names = "--no-cycles", description = "The programs make no cycles, for a collector that counts.")
    boolean noCycles;

    @Option(names = "--group", paramLabel = "GROUP", split = ",", description = "Runs only these groups of tests.")
    List<String> groups = new ArrayList<>();

    @Option(names = "--option", paramLabel = "NAME=VALUE", description = "Sets a goal, such as usable=50.")
    Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "NUMBER", description = "Chooses other random programs.")
    long seed;

    @Option(names = "--save", paramLabel = "FILE", description = "Writes the failing request, for the player to open.")
    @Nullable
    Path save;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        Console console = output.console();
        JsonNode verdict;
        try {
            verdict = verdictOn(Text.decode(new InputFile(file).bytes()));
        } catch (BadInput refusal) {
            return console.refuse(file, refusal, output.json);
        }
        (output.json ? verdict.toString() : inWords(verdict)).lines().forEach(console::print);
        if (save != null && verdict.hasNonNull("counterexample")) {
            try {
                Files.writeString(save, verdict.get("counterexample").toPrettyString());
            } catch (IOException e) {
                console.warn(save + ": The file cannot be written.");
                return Exit.BAD_INPUT;
            }
        }
        return verdict.path("passed").asBoolean() ? Exit.SUCCEEDED : Exit.RUN_FAILED;
    }

    private JsonNode verdictOn(String source) {
        ObjectNode test =
                JsonNodeFactory.instance.objectNode().put("source", source).put("seed", seed);
        if (MallocSource.isAllocator(source)) {
            test.put("collector", CustomMalloc.NAME);
        }
        if (noCycles) {
            test.put("cycles", false);
        }
        groups.forEach(group -> test.withArrayProperty("groups").add(group));
        options.forEach((name, value) -> test.withObjectProperty("options").put(name, value));
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JsonMapper.shared().createGenerator(text)) {
            Json.write(TestRequest.read(test).run(), out);
        }
        return JsonMapper.shared().readTree(text.toString());
    }

    private static String inWords(JsonNode verdict) {
        if (!verdict.path("passed").asBoolean()) {
            return "It fails. " + Failures.describe(verdict);
        }
        JsonNode measures = verdict.path("measures");
        if (!measures.has("utilisation")) {
            return "It passes all " + verdict.get("programs") + " programs.";
        }
        return String.format(
                Locale.ROOT,
                "It passes all %s traces, with a utilisation of %.0f%% and %.0f words of work a call.",
                verdict.get("programs"),
                100 * measures.get("utilisation").asDouble(),
                measures.get("work").asDouble());
    }
}
