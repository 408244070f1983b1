package gclab.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gclab.engine.model.Slot;
import gclab.engine.result.RunResult;
import gclab.engine.run.Trial;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

class SegmentsTest {
    private static final JsonMapper JSON = new JsonMapper();

    private static String state(Replay replay) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(text)) {
            TraceJson.writeState(replay, out);
        }
        return text.toString();
    }

    /** Collections take most of these runs, so keyframes fall among ghosts, work lists and reversed fields. */
    @ParameterizedTest
    @CsvSource({
        "cheney, forwarding, first-field",
        "mark-compact, worklist, pointer-reversal",
        "mark-sweep, allocator, pages",
        "generational, remembered, cards",
        "refcount, backupTracing, true"
    })
    void eachKeyframeIsTheStateThatTheSegmentBeforeItEndsIn(String collector, String option, String value) {
        List<Segment> segments = Trial.of(collector, option, value)
                .with("check", false)
                .script("""
                fn grow(d) { if d == 0 { gc; return null }; return new(left: grow(d - 1), right: grow(d - 1), d) }
                grow(9)
                """)
                .run()
                .segments();
        assertThat(segments).hasSizeGreaterThan(2);
        for (int i = 1; i < segments.size(); i++) {
            Replay before = Replay.open(segments.get(i - 1));
            before.seek(segments.get(i).baseStep());
            assertThat(state(Replay.open(segments.get(i)))).isEqualTo(state(before));
        }
    }

    @Test
    void snapshotsAreTheStatesAroundEachCollection() {
        Trial trial = Trial.example("call-frames").script("p = new A(new B()); gc; p[0] = null; gc; q = new C()");
        Trial.Run full = trial.run();
        Trial.Run brief = trial.with("trace", "collections").run();
        assertThat(brief.events())
                .extracting(Event::kind)
                .containsExactly("gc-start", "gc-end", "gc-start", "gc-end", "note");
        List<RunResult.Collection> collections = full.outcome().result().collections();
        assertThat(brief.heapAt(0)).isEqualTo(full.heapAt(0));
        assertThat(brief.heapAt(3)).isEqualTo(full.heapAt(collections.get(1).firstStep()));
        assertThat(brief.heapAt(4)).isEqualTo(full.heapAt(collections.get(1).lastStep()));
        assertThat(brief.heapAt(5))
                .isEqualTo(full.heapAt(full.outcome().result().stats().steps()));
    }

    @Test
    void anUntracedRunKeepsItsLayout() {
        Trial.Run run = Trial.example("dragon-7.6.4a").with("trace", "none").run();
        assertThat(run.events()).isEmpty();
        assertThat(run.heapAt(0).objects()).hasSize(9);
    }

    @Test
    void aStepIsToldInOneSentence() {
        assertThat(Trial.example("dragon-7.6.4a").run().events())
                .extracting(Event::text)
                .contains("C is unreached, so it is copied to 10100");
    }

    @Test
    void aStatementLinesUpTwoCollectors() {
        for (String collector : List.of("cheney", "refcount")) {
            Replay replay = Replay.open(Trial.of(collector)
                    .script("a = new(); gc; b = new(); c = new()")
                    .run()
                    .segments()
                    .get(0));
            replay.seekStatement(3);
            assertThat(replay.picture().heap(10).objects()).hasSize(2);
        }
    }

    @Test
    void aSegmentThatInflatesWhileItIsReadIsWholeOrRefused() {
        List<Segment> segments = Trial.of("cheney")
                .with("check", false)
                .with("trace", "collections")
                .with("heap", "heap size 400000")
                .script("p = null; for i in 0..200000 { p = new(p, i) }")
                .run()
                .segments();
        Segment last = segments.get(segments.size() - 1);
        assertThat(Replay.plainBytes(last)).isGreaterThan(3 << 20);
        assertThat(Replay.open(last)
                        .picture()
                        .heap(200_000)
                        .objects()
                        .get(199_999)
                        .fields())
                .extracting(Slot::value)
                .containsExactly("#199999", 199_999L);

        byte[] wrongChecksum = last.data().clone();
        wrongChecksum[wrongChecksum.length - 1] ^= 1;
        assertThatThrownBy(() -> Replay.open(new Segment(0, 1, 0, wrongChecksum)))
                .isInstanceOf(CorruptTrace.class);
    }

    @Test
    void damagedBytesAreRefused() {
        Segment good = Trial.example("dragon-7.6.4a").run().segments().get(0);
        byte[] flipped = good.data().clone();
        flipped[flipped.length / 2] ^= 1;
        byte[] newer = good.data().clone();
        newer[0]++;
        for (byte[] bad : List.of(flipped, newer, Arrays.copyOf(good.data(), good.data().length - 1), new byte[0])) {
            assertThatThrownBy(() -> Replay.open(new Segment(0, 1, 0, bad))).isInstanceOf(CorruptTrace.class);
        }
    }
}
