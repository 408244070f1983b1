package gclab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gclab.engine.request.JsonInput;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Runs the fenced blocks of the docs. One with a file name is saved, and other JSON must run. A heap and a script must
 * print the output that follows them, and a console's commands what it shows, where ... stands for anything.
 */
class DocsExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```$");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"language.md", "heaps.md", "cli.md", "tutorial.md", "own-collector.md", "labs.md"})
    void theExamplesDoWhatThePageSays(String page) throws IOException {
        ObjectNode request = JsonNodeFactory.instance.objectNode();
        int checked = 0;
        for (Matcher block = BLOCK.matcher(Files.readString(Path.of("../../docs", page))); block.find(); ) {
            String kind = block.group(1);
            String text = block.group(3);
            if (!block.group(2).isEmpty()) {
                Files.writeString(folder.resolve(block.group(2)), text);
            } else if (kind.equals("heap") || kind.equals("script")) {
                request.put(kind, text);
            } else if (!kind.equals("sh")) {
                switch (kind) {
                    case "output" ->
                        assertThat(run(request.put("collector", "mark-sweep").toString())
                                        .at("/result/output")
                                        .values())
                                .extracting(JsonNode::stringValue)
                                .isEqualTo(text.lines().toList());
                    case "console" ->
                        Stream.of(text.split("(?m)^\\$ ./gclab ")).skip(1).forEach(this::checkCommand);
                    default -> run(text);
                }
                request.removeAll();
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(page.equals("own-collector.md") || page.equals("labs.md") ? 0 : 2);
    }

    private JsonNode run(String request) throws IOException {
        Invocation run = Invocation.of(
                "run",
                Files.writeString(folder.resolve("request.json"), request).toString(),
                "--json");
        assertThat(run.exit()).as(run.err()).isZero();
        return JsonInput.parse(run.out().getBytes(StandardCharsets.UTF_8));
    }

    private void checkCommand(String commandAndOutput) {
        String[] parts = commandAndOutput.split("\n", 2);
        String[] args = parts[0].split(" ", -1);
        for (int i = 1; i < args.length; i++) {
            args[i] =
                    i == 1 || args[i].endsWith(".gc") ? folder.resolve(args[i]).toString() : args[i];
        }
        Invocation run = Invocation.of(args);
        String expected = Stream.of(parts[1].split("\\.\\.\\.", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*", "(?s)", ""));
        assertThat((run.out() + run.err()).replace(folder + File.separator, ""))
                .as(parts[0])
                .matches(expected);
    }
}
