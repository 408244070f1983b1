package gclab.server.teaching.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import gclab.engine.fault.BadInput;
import gclab.server.FuzzInputs;
import gclab.server.platform.problem.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Jazzer's target for rosters, and a test of the inputs that it starts from and has found. */
public class RosterFuzzTest {
    public static void fuzzerTestOneInput(byte[] upload) {
        try {
            ParsedRoster roster = ParsedRoster.of(RosterSheet.read(upload, null), new ChosenColumns(null, null));
            assertThat(roster.columns()).doesNotContainNull();
            assertThat(roster.warnings()).doesNotContainNull();
        } catch (BadInput | Refusal refusal) {
            assertThat(refusal).message().isNotBlank();
        }
    }

    static List<Path> inputs() throws IOException {
        return FuzzInputs.in("rosters");
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void isReadOrRefused(Path input) throws IOException {
        byte[] upload = Files.readAllBytes(input);
        assertThatCode(() -> fuzzerTestOneInput(upload)).doesNotThrowAnyException();
    }
}
