package gclab.server.teaching.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import gclab.engine.fault.BadInput;
import gclab.server.FuzzInputs;
import gclab.server.platform.problem.Refusal;
import gclab.server.teaching.assignments.Editors;
import gclab.server.teaching.exercises.Bank;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.BeanUtils;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Jazzer's target for a course's YAML files, and a test of the inputs that it starts from and has found. */
public class CourseFilesFuzzTest {
    private static final CourseFiles FILES =
            new CourseFiles(Editors.checkingSettings(), (Bank) BeanUtils.instantiateClass(
                    Bank.class.getDeclaredConstructors()[0], new PathMatchingResourcePatternResolver(), null));

    /** The text is the course's file after a c, and otherwise an assignment's. */
    public static void fuzzerTestOneInput(byte[] input) {
        SortedMap<String, String> files = new TreeMap<>();
        files.put("course.yaml", "name: Compilers\ntimeZone: Europe/Berlin");
        files.put("a/one.yaml", "title: Exercise");
        files.put(FuzzInputs.reader(input) == 'c' ? "course.yaml" : "a/assignment.yaml", FuzzInputs.text(input));
        CourseContent course;
        try {
            course = FILES.read(files);
        } catch (BadInput | Refusal refusal) {
            assertThat(refusal).message().isNotBlank();
            return;
        }
        assertThat(FILES.read(FILES.write(course))).isEqualTo(course);
    }

    static List<Path> inputs() throws IOException {
        return FuzzInputs.in("fuzz/yaml");
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void isReadOrRefused(Path file) throws IOException {
        for (byte[] input : FuzzInputs.withOddValues(file)) {
            assertThatCode(() -> fuzzerTestOneInput(input))
                    .as(FuzzInputs.text(input))
                    .doesNotThrowAnyException();
        }
    }
}
