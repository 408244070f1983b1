package gclab.server.teaching.terms;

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

/** Jazzer's target for a course's zip file, and a test of the inputs that it starts from and has found. */
public class TextZipFuzzTest {
    public static void fuzzerTestOneInput(byte[] upload) {
        try {
            assertThat(TextZip.read(upload)).doesNotContainValue(null);
        } catch (BadInput | Refusal refusal) {
            assertThat(refusal).message().isNotBlank();
        }
    }

    static List<Path> inputs() throws IOException {
        return FuzzInputs.in("zips");
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void isReadOrRefused(Path input) throws IOException {
        byte[] upload = Files.readAllBytes(input);
        assertThatCode(() -> fuzzerTestOneInput(upload)).doesNotThrowAnyException();
    }
}
