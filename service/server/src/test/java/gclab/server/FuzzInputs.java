package gclab.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The inputs of a fuzz target whose first byte is a letter that chooses the reader. */
public final class FuzzInputs {
    private static final Pattern LAST_VALUE = Pattern.compile("(?m)(?<=: |- |  (?=\"[^\"]*\",?$))[^\\[{\\n]+?(?=,?$)");
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "true",
            "[]",
            "[null]",
            "{}",
            "[[{}]]",
            "-1",
            "1e999",
            "9".repeat(30),
            "\"\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"" + "x".repeat(3_000) + "\"");

    private FuzzInputs() {}

    public static List<Path> in(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources", folder))) {
            return files.sorted().toList();
        }
    }

    public static char reader(byte[] input) {
        return input.length == 0 ? ' ' : (char) input[0];
    }

    public static String text(byte[] input) {
        return input.length == 0 ? "" : new String(input, 1, input.length - 1, UTF_8);
    }

    /** The file, and the file with each value of its JSON or YAML made odd in turn, which changing bytes seldom does. */
    public static List<byte[]> withOddValues(Path file) throws IOException {
        List<byte[]> inputs = new ArrayList<>(List.of(Files.readAllBytes(file)));
        String text = new String(inputs.get(0), UTF_8);
        for (Matcher value = LAST_VALUE.matcher(text); value.find(); ) {
            for (String odd : ODD_VALUES) {
                inputs.add((text.substring(0, value.start()) + odd + text.substring(value.end())).getBytes(UTF_8));
            }
        }
        return inputs;
    }
}
