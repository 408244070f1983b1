package gclab.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every picocli command mixes in: {@code --help}, and where to write. */
class HelpOption {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    Console console() {
        return new Console(command.commandLine().getOut(), command.commandLine().getErr());
    }
}
