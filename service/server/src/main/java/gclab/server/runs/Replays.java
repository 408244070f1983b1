package gclab.server.runs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import gclab.engine.trace.CorruptTrace;
import gclab.engine.trace.Replay;
import gclab.engine.trace.Segment;
import gclab.server.problem.Refusal;
import gclab.server.runs.TraceStore.Place;
import java.time.Duration;
import java.util.function.Consumer;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Loads and opens segments within a budget of memory. */
@Component
class Replays {
    private static final int PARKED_PLAIN_BYTES = 16 << 20;
    private static final Duration PARKED_FOR = Duration.ofSeconds(20);

    private record Parked(Replay replay, int plainBytes) {}

    private final TraceStore traces;
    private final ReadBudget compressed = new ReadBudget(32);

    /** A replay takes some tens of times its segment's plain size. */
    private final ReadBudget plain = new ReadBudget(8);

    /** Where readers of events left off. Playing a run asks for one window after another of the same segment. */
    private final Cache<Place, Parked> parked = Caffeine.newBuilder()
            .maximumWeight(PARKED_PLAIN_BYTES)
            .weigher((Place place, Parked each) -> each.plainBytes)
            .expireAfterWrite(PARKED_FOR)
            .scheduler(Scheduler.systemScheduler())
            .build();

    Replays(TraceStore traces) {
        this.traces = traces;
    }

    void load(Place place, Consumer<Segment> reader) {
        refusingCorrupt(() -> compressed.spend(place.bytes(), () -> {
            Segment segment = traces.load(place);
            plain.spend(Replay.plainBytes(segment), () -> reader.accept(segment));
        }));
    }

    void play(Place place, Consumer<Replay> reader) {
        load(place, segment -> reader.accept(Replay.open(segment)));
    }

    /** Gives the reader a replay at a step, and keeps it for whoever reads on from where that one stops. */
    void playOn(Place place, long step, Consumer<Replay> reader) {
        Parked found = parked.asMap().remove(place);
        if (found == null || found.replay.step() > step) {
            load(
                    place,
                    segment -> readAndPark(
                            place, new Parked(Replay.open(segment), Replay.plainBytes(segment)), step, reader));
        } else {
            refusingCorrupt(() -> plain.spend(found.plainBytes, () -> readAndPark(place, found, step, reader)));
        }
    }

    private void readAndPark(Place place, Parked taken, long step, Consumer<Replay> reader) {
        taken.replay.seek(step);
        reader.accept(taken.replay);
        if (taken.replay.hasNext() && taken.plainBytes <= PARKED_PLAIN_BYTES) {
            parked.put(place, taken);
        }
    }

    private static void refusingCorrupt(Runnable read) {
        try {
            read.run();
        } catch (CorruptTrace corrupt) {
            throw new Refusal(HttpStatus.CONFLICT, corrupt.getMessage() + ".");
        }
    }
}
