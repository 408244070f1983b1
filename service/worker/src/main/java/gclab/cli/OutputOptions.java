package gclab.cli;

import picocli.CommandLine.Option;

/** {@link HelpOption} for a command that can also answer in JSON. */
final class OutputOptions extends HelpOption {
    @Option(names = "--json", description = "Prints the answer as the API gives it.")
    boolean json;
}
