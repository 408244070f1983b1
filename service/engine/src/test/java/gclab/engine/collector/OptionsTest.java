package gclab.engine.collector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gclab.engine.fault.BadInput;
import gclab.engine.fault.Fault;
import gclab.engine.result.RunResult;
import gclab.engine.run.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cheney       | fit        | best         | does not apply to cheney. It applies to mark-sweep
            cheney       | toSpase    | 5            | Did you mean toSpace?
            cheney       | toSpace    | -1           | a whole number from 0
            cheney       | roots      | conservative | it moves objects
            refcount     | roots      | conservative | has to know which values are references
            refcount     | worklist   | stack        | applies only when backupTracing is true
            manual       | fit        | bset         | Did you mean best?
            manual       | coalesce   | maybe        | true or false
            copying      | depthLimit | 3            | applies only when order is limited-depth-first
            incremental  | worklist   | recursive    | cannot be left half done
            generational | fit        | best         | applies only when young is swept
            """)
    void aBadOptionIsNamedWithTheReason(String collector, String option, String value, String message) {
        List<Fault> faults = new ArrayList<>();
        Collectors.setUp(collector, Map.of(option, value), faults);
        assertThat(faults).singleElement().satisfies(fault -> {
            assertThat(fault.pointer()).isEqualTo("/options/" + option);
            assertThat(fault.message()).contains(message);
        });
    }

    @Test
    void toSpaceMustLieClearOfTheHeap() {
        assertThatThrownBy(() ->
                        Trial.of("cheney", "toSpace", 99).heap("heap size 100").run())
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("overlaps the heap");
    }

    @Test
    void aDefaultHeapStopsShortOfToSpace() {
        assertThat(Trial.of("cheney", "toSpace", 1000)
                        .script("p = new(); gc")
                        .result()
                        .objects()
                        .get(0)
                        .address())
                .isEqualTo(1000);
    }

    @Test
    void aPresetSetsDefaultsButNotWhatIsGiven() {
        RunResult result =
                Trial.of("Mark_Sweep", "preset", "Appel", "coalesce", true).result();
        assertThat(result.options())
                .containsAllEntriesOf(Map.of(
                        "worklist", "recursive", "rootOrder", "one-by-one", "freeOrder", "lifo", "coalesce", true));
    }

    @Test
    void aThresholdStartsACollectionBeforeTheHeapIsFull() {
        // The seventh allocation leaves 3 free, and the collection keeps only the object just made.
        RunResult.Collection first = Trial.of("mark-sweep", "threshold", 4)
                .heap("heap size 10")
                .script("for i in 0..7 { new() }")
                .result()
                .collections()
                .get(0);
        assertThat(first.cause()).isEqualTo("threshold");
        assertThat(List.of(first.usedBefore(), first.usedAfter())).containsExactly(7L, 1L);
    }

    @Test
    void theOptionsOfAResultCanBeSentAgain() {
        for (String collector : Collectors.names()) {
            Map<String, Object> options = Trial.of(collector).result().options();
            assertThat(Trial.of(collector).with("options", options).result().options())
                    .isEqualTo(options);
        }
    }

    @Test
    void theManualNamesEveryOptionAndChoice() throws IOException {
        StringBuilder manual = new StringBuilder();
        for (String page : List.of("collectors", "runtimes", "region-collectors", "threads", "measures", "cells")) {
            manual.append(Files.readString(Path.of("../../docs/" + page + ".md")));
        }
        for (CollectorType type : Collectors.ALL) {
            for (gclab.engine.option.Option<?> option : type.options()) {
                assertThat(manual).contains("`" + option.name() + "`");
                if (option.domain() instanceof gclab.engine.option.Domain.Choices<?> choices) {
                    gclab.engine.option.Option.words(choices.descriptions().keySet())
                            .forEach(word -> assertThat(manual).contains("`" + word + "`"));
                }
            }
        }
    }
}
