package gclab.server.playground.runs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import gclab.engine.trace.CorruptTrace;
import gclab.engine.trace.Replay;
import gclab.engine.trace.Segment;
import gclab.server.playground.runs.TraceStore.SegmentPlace;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Loads and opens segments within a budget of memory. */
@Component
class ReplayCache {
    private static final int PARKED_PLAIN_BYTES = 16 << 20;
    private static final int MOST_PARKED = 256;
    private static final Duration PARKED_FOR = Duration.ofSeconds(20);

    private final TraceStore traces;
    private final ReadBudget compressed = new ReadBudget(32);

    /** A replay takes some tens of times its segment's plain size. */
    private final ReadBudget plain = new ReadBudget(8);

    /** Large arrays take memory that their segment's size does not show, so such heaps are read one at a time. */
    private final Semaphore largeArrays = new Semaphore(1, true);

    /** Where readers of events left off. Playing a run asks for one window after another of the same segment. */
    private final Cache<SegmentPlace, OpenSegment> parked = Caffeine.newBuilder()
            .maximumWeight(PARKED_PLAIN_BYTES)
            .weigher((SegmentPlace place, OpenSegment each) ->
                    Math.max(each.plainBytes, PARKED_PLAIN_BYTES / MOST_PARKED))
            .expireAfterWrite(PARKED_FOR)
            .scheduler(Scheduler.systemScheduler())
            .build();

    ReplayCache(TraceStore traces) {
        this.traces = traces;
    }

    void play(SegmentPlace place, Consumer<Replay> reader) {
        play(place, place.part().baseStep(), reader);
    }

    /** Gives the reader a replay at a step. */
    void play(SegmentPlace place, long step, Consumer<Replay> reader) {
        open(place, reading -> reading.read(step, reader));
    }

    /** Gives the reader a replay at a step, and keeps it for whoever reads on from where that one stops. */
    void playOn(SegmentPlace place, long step, Consumer<Replay> reader) {
        Consumer<OpenSegment> readAndPark = reading -> {
            reading.read(step, reader);
            if (reading.isWorthKeeping()) {
                parked.put(place, reading);
            }
        };
        OpenSegment found = parked.asMap().remove(place);
        if (found == null || found.isPast(step)) {
            open(place, readAndPark);
        } else {
            refusingCorrupt(() -> plain.spend(found.plainBytes, () -> readAndPark.accept(found)));
        }
    }

    private void open(SegmentPlace place, Consumer<OpenSegment> reader) {
        refusingCorrupt(() -> compressed.spend(place.part().bytes(), () -> {
            OpenSegment reading = new OpenSegment(traces.load(place));
            plain.spend(reading.plainBytes, () -> reader.accept(reading));
        }));
    }

    private static void refusingCorrupt(Runnable read) {
        try {
            read.run();
        } catch (CorruptTrace corrupt) {
            throw TraceStore.refusal(corrupt);
        }
    }

    /** One segment's replay, for one reader at a time. */
    private final class OpenSegment {
        private final Segment segment;
        private final int plainBytes;
        private @Nullable Replay replay;
        private boolean hasLargeArrays;

        OpenSegment(Segment segment) {
            this.segment = segment;
            this.plainBytes = Replay.plainBytes(segment);
        }

        boolean isPast(long step) {
            return replay != null && replay.step() > step;
        }

        void read(long step, Consumer<Replay> reader) {
            try {
                if (replay == null) {
                    replay = Replay.open(segment, step, this::awaitTurn);
                } else {
                    replay.seek(step);
                }
                reader.accept(replay);
            } finally {
                if (hasLargeArrays) {
                    largeArrays.release();
                }
            }
        }

        boolean isWorthKeeping() {
            return !hasLargeArrays && plainBytes <= PARKED_PLAIN_BYTES && replay != null && replay.hasNext();
        }

        private void awaitTurn() {
            if (!hasLargeArrays) {
                ReadBudget.acquire(largeArrays, 1);
                hasLargeArrays = true;
            }
        }
    }
}
