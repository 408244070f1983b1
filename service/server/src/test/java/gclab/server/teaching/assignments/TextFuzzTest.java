package gclab.server.teaching.assignments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.springframework.test.util.ReflectionTestUtils.invokeMethod;

import gclab.engine.fault.BadInput;
import gclab.engine.fault.Fault;
import gclab.engine.schedule.Schedule;
import gclab.server.FuzzInputs;
import gclab.server.platform.backup.BackupTexts;
import gclab.server.platform.database.DatabaseAddress;
import gclab.server.platform.form.Form;
import gclab.server.platform.problem.CannotStart;
import gclab.worker.protocol.Channel;
import gclab.worker.protocol.Frame;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Jazzer's target for the small readers, and a test of the inputs that it starts from and has found. */
public class TextFuzzTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    public static void fuzzerTestOneInput(byte[] input) throws IOException, ClassNotFoundException {
        String text = FuzzInputs.text(input);
        try {
            switch (FuzzInputs.reader(input)) {
                case 'a' -> AddressRange.parse(text).ifPresent(range -> addresses(range, text));
                case 'b' ->
                    assertThat(BackupTexts.statements(text)).allMatch(sql -> sql.indexOf(';') == sql.length() - 1);
                case 'd' ->
                    assertThat(DatabaseAddress.parse(text, null, null).jdbcUrl())
                            .startsWith("jdbc:postgresql:");
                case 'f' -> frames(input);
                case 'l' ->
                    assertThat(new Form().line("name", text, Form.NAME_LENGTH)).doesNotContain("\n", "\0");
                case 's' -> schedule(text);
                case 't' -> time(text);
                case 'z' -> invokeMethod(Class.forName("gclab.cli.Sizes"), "parse", text);
                default -> {}
            }
        } catch (BadInput | CannotStart refusal) {
            assertThat(refusal).message().isNotBlank();
        }
    }

    private static void addresses(AddressRange range, String text) {
        assertThat(range.first()).isLessThanOrEqualTo(range.last());
        assertThat(range.contains(text.split("[-–/]", 2)[0])).isTrue();
    }

    private static void frames(byte[] input) {
        Channel channel =
                new Channel(new ByteArrayInputStream(input, 1, input.length), OutputStream.nullOutputStream());
        try {
            while (true) {
                Frame frame = channel.receive();
                switch (frame.kind()) {
                    case SEGMENT -> frame.segment();
                    case PROGRESS -> frame.operations();
                    default -> frame.text();
                }
            }
        } catch (IOException endedOrBroken) {
            // The server replaces such a worker.
        }
    }

    private static void schedule(String text) {
        List<Fault> faults = new ArrayList<>();
        Schedule schedule = Schedule.read(text, faults);
        assertThat(Schedule.read(Schedule.write(schedule.turns()), faults).turns())
                .isEqualTo(schedule.turns());
    }

    /** An export writes a time with {@code text}, and an import must read the same time. */
    private static void time(String text) {
        OffsetDateTime time = CourseTimes.read(new Form(), "dueAt", text, ZONE);
        if (time != null && time.getYear() >= 2000 && time.getYear() <= 9999) {
            assertThat(CourseTimes.read(new Form(), "dueAt", CourseTimes.text(time, ZONE), ZONE))
                    .isEqualTo(time);
        }
    }

    static List<Path> inputs() throws IOException {
        return FuzzInputs.in("fuzz/text");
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
