package gclab.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

class PackedNumbersTest {
    /** In source maps 1, -1, 2, 16 and 123 are C, D, E, gB and 2H. The last row is 2^48: 2^4 after nine digits. */
    @ParameterizedTest
    @CsvSource({"1 0 2, CDE", "16 139, gB2H", "0, AA", "1 1 1 1 2, CAEC", "281474976710656, gggggggggQ"})
    void aColumnIsItsDifferencesWithRepeatsCounted(String numbers, String digits) {
        PackedNumbers column = new PackedNumbers();
        Arrays.stream(numbers.split(" ")).mapToLong(Long::parseLong).forEach(column::add);
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JsonMapper.shared().createGenerator(text)) {
            column.write("column", out.writeStartObject());
        }
        assertThat(text).hasToString("{\"column\":\"" + digits + "\"}");
    }
}
