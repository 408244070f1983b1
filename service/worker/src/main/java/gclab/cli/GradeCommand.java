package gclab.cli;

import gclab.engine.fault.BadInput;
import gclab.engine.fault.Fault;
import gclab.engine.text.Text;
import gclab.grading.exercise.Answers;
import gclab.grading.exercise.Exercise;
import gclab.grading.exercise.Variant;
import gclab.grading.question.Item;
import gclab.grading.report.AnswersFile;
import gclab.grading.report.Format;
import gclab.grading.report.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code gclab grade}: grades a file of answers, or prints a variant to be answered. */
@Command(
        name = "grade",
        sortOptions = false,
        description = "Grades answers to an exercise.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {
            "0:Graded, whatever the score.",
            "1:The answers cannot be read. The output says why, and has no score.",
            "2:A fault in the exercise or the command. There is no output.",
            "3:A fault in gclab. There is no output."
        })
final class GradeCommand implements Callable<Integer> {
    private static final int UNREADABLE = 1;
    private static final int MOST_BYTES = 1 << 20;

    @Parameters(index = "0", paramLabel = "EXERCISE", description = "The exercise, in YAML or JSON.")
    String exerciseFile = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "ANSWERS",
            description = "Lines of id: answer, or JSON; for a lab, also a source. - reads standard input.")
    @Nullable
    String answersFile;

    @Option(names = "--seed", paramLabel = "SEED", description = "Which variant. An exercise that varies needs one.")
    String seed = "";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), json, gradescope, prairielearn or autolab.")
    Format format = Format.TEXT;

    @Option(
            names = "--no-explanations",
            description = "Feedback says where an answer goes wrong, but not what is right.")
    boolean noExplanations;

    @Option(names = "--sheet", description = "In place of grading, prints the variant as an answers file to fill in.")
    boolean sheet;

    @Option(names = "--key", description = "In place of grading, prints the key as an answers file.")
    boolean key;

    @Mixin
    HelpOption output = new HelpOption();

    @Override
    public Integer call() {
        if ((answersFile == null ? 0 : 1) + (sheet ? 1 : 0) + (key ? 1 : 0) != 1) {
            throw new ParameterException(output.command.commandLine(), "Give one of ANSWERS, --sheet and --key.");
        }
        Console console = output.console();
        Variant variant;
        try {
            variant = variant();
        } catch (BadInput refusal) {
            return console.refuse(exerciseFile, refusal, false);
        }
        if (answersFile == null) {
            return print(sheet ? Sheet.blank(variant) : Sheet.key(variant), Exit.SUCCEEDED, console);
        }
        List<String> ids = variant.items().stream().map(Item::id).toList();
        List<Fault> formatErrors;
        try {
            byte[] file = read(answersFile);
            Answers answers = Answers.byId(
                    variant.items(), variant.isLab() ? AnswersFile.readLab(file, ids) : AnswersFile.read(file, ids));
            formatErrors = answers.formatErrors();
            if (formatErrors.isEmpty()) {
                return print(format.write(answers.grade(), !noExplanations), Exit.SUCCEEDED, console);
            }
        } catch (BadInput refusal) {
            formatErrors = refusal.faults().stream()
                    .map(fault -> new Fault(fault.message(), "/answers", fault.line(), fault.column()))
                    .toList();
        }
        return print(format.write(formatErrors, ids), UNREADABLE, console);
    }

    private Variant variant() {
        Exercise exercise = new Exercise(Text.decode(read(exerciseFile)));
        if (seed.isBlank() && exercise.varies()) {
            // A default would grade every student against one variant, and say nothing of it.
            throw new BadInput(List.of(Fault.at("", "This exercise has variants. Say which with --seed.")));
        }
        return exercise.variant(seed.strip());
    }

    private static byte[] read(String name) {
        InputFile file = new InputFile(name);
        try (InputStream in = file.open()) {
            return in.readNBytes(MOST_BYTES);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private static int print(String text, int exit, Console console) {
        text.lines().forEach(console::print);
        return exit;
    }
}
