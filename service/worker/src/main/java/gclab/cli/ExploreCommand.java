package gclab.cli;

import gclab.engine.explore.Explorer;
import gclab.engine.explore.Verdict;
import gclab.engine.fault.BadInput;
import gclab.engine.model.Limits;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code gclab explore}: tries every interleaving of a request's threads with one collection. */
@Command(
        name = "explore",
        sortOptions = false,
        description = "Tries every interleaving of a request's threads with one collection.",
        footer = "%nThe exit code is 0 only if no schedule loses an object.")
final class ExploreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A request in JSON. - reads standard input.")
    String file = "";

    @Option(names = "--option", paramLabel = "NAME=VALUE", description = "Sets an option, such as barrier=yuasa.")
    Map<String, String> options = new LinkedHashMap<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        Console console = output.console();
        try {
            Verdict verdict = Explorer.explore(withOptions(new InputFile(file).json()), Limits.DEFAULT);
            if (output.json) {
                console.printJson(verdict::write);
            } else {
                print(verdict, console);
            }
            return Boolean.TRUE.equals(verdict.safe()) ? Exit.SUCCEEDED : Exit.RUN_FAILED;
        } catch (BadInput refusal) {
            return console.refuse(file, refusal, output.json);
        }
    }

    private JsonNode withOptions(JsonNode document) {
        if (document instanceof ObjectNode request && !options.isEmpty()) {
            ObjectNode given = request.get("options") instanceof ObjectNode own ? own : request.putObject("options");
            options.forEach(given::put);
        }
        return document;
    }

    private static void print(Verdict verdict, Console console) {
        console.print(verdict.message());
        if (verdict.schedules() != null) {
            console.print("Schedules: " + verdict.schedules() + ", through " + verdict.states() + " states.");
        }
        JsonNode counterexample = verdict.counterexample();
        if (counterexample != null) {
            console.print("To watch it, add this to the request: \"schedule\": " + counterexample.get("schedule"));
        }
    }
}
