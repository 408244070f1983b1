package gclab.cli;

import gclab.engine.collector.Collectors;
import gclab.engine.compare.Comparison;
import gclab.engine.compare.ComparisonJson;
import gclab.engine.compare.Row;
import gclab.engine.fault.BadInput;
import gclab.engine.model.Limits;
import gclab.engine.result.Measures;
import gclab.engine.result.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code gclab compare}: runs one request file under several collectors or at several heap sizes. */
@Command(name = "compare", sortOptions = false, description = "Compares collectors or heap sizes on one request file.")
final class CompareCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A request or a comparison in JSON. - reads standard input.")
    String file = "";

    @Option(
            names = "--collectors",
            split = ",",
            paramLabel = "NAME",
            description = "The collectors. With no list and no sizes here or in the file, all but manual.")
    List<String> collectors = new ArrayList<>();

    @Option(names = "--heap-sizes", split = ",", paramLabel = "SIZE", description = "The heap sizes.")
    List<String> heapSizes = new ArrayList<>();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        Console console = output.console();
        try {
            List<Row> rows =
                    Comparison.read(withArguments(new InputFile(file).json())).run(Limits.DEFAULT);
            if (output.json) {
                console.printJson(out -> ComparisonJson.write(rows, out));
            } else {
                print(rows, console);
            }
            return Exit.SUCCEEDED;
        } catch (BadInput refusal) {
            return console.refuse(file, refusal, output.json);
        }
    }

    private JsonNode withArguments(JsonNode document) {
        if (document instanceof ObjectNode request) {
            if (!heapSizes.isEmpty()) {
                heapSizes.stream().map(Sizes::parse).forEach(request.putArray("heapSizes")::add);
            }
            if (!collectors.isEmpty()) {
                collectors.forEach(request.putArray("collectors")::add);
            } else if (!request.hasNonNull("collectors") && !request.hasNonNull("heapSizes")) {
                Collectors.names().stream()
                        .filter(name -> !name.equals("manual"))
                        .forEach(request.putArray("collectors")::add);
            }
        }
        return document;
    }

    private static void print(List<Row> rows, Console console) {
        Table table = new Table(
                "Collector",
                "Heap",
                "Collections",
                "Work",
                "Longest pause",
                "Copied",
                "Peak used",
                "Cache misses",
                "Outcome");
        for (Row row : rows) {
            Measures measures = row.measures();
            Outcome.Failure error = row.error();
            table.add(
                    row.label(),
                    row.heapSize(),
                    row.stats().collections(),
                    measures.work().total(),
                    measures.pauses().longest(),
                    measures.work().unitsCopied(),
                    measures.space().peakUsed(),
                    measures.locality().cacheMisses(),
                    error == null ? row.status() : error.code() + " on line " + error.line());
        }
        table.print(console);
    }
}
