package gclab.engine.trace;

import static org.assertj.core.api.Assertions.assertThat;

import gclab.engine.run.Trial;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectHistoryTest {
    @ParameterizedTest
    @ValueSource(strings = {"mark-sweep", "cheney", "mark-compact", "refcount", "generational", "incremental"})
    void itsPagesTogetherAreTheEventsThatConcernTheObject(String collector) {
        Trial.Run run = Trial.of(collector).script("""
                for i in 0..12 { p = new(new N1(null), i); p[0][0] = p; q = new(p); p[0] = null }
                gc
                """).run();
        Segment segment = run.segments().get(0);
        List<String> ids = run.events().stream()
                .flatMap(event -> event.objects().stream())
                .distinct()
                .toList();

        assertThat(ids).hasSize(36).allSatisfy(id -> {
            List<Event> found = new ArrayList<>();
            for (long to = segment.lastStep(); to > 0; ) {
                ObjectHistory page = ObjectHistory.of(id, Replay.open(segment), to, 3);
                assertThat(page.events()).hasSizeLessThanOrEqualTo(3);
                found.addAll(0, page.events());
                to = page.from() - 1;
            }
            assertThat(found)
                    .isEqualTo(run.events().stream()
                            .filter(event -> concerns(event, id))
                            .toList());
        });
    }

    private static boolean concerns(Event event, String id) {
        return event.objects().contains(id)
                || event.changes().stream()
                        .anyMatch(change -> id.equals(change.get("id"))
                                && List.of("allocate", "free").contains(change.get("op")));
    }
}
