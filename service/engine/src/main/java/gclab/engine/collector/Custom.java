package gclab.engine.collector;

import gclab.engine.custom.CollectorSource;
import gclab.engine.custom.CustomHeap;
import gclab.engine.custom.Goals;
import gclab.engine.custom.Observer;
import gclab.engine.fault.BadInput;
import gclab.engine.fault.Fault;
import gclab.engine.memory.ChunkSizes;
import gclab.engine.model.Layout;
import gclab.engine.option.Option;
import gclab.engine.option.Options;
import gclab.engine.raw.Source;
import gclab.engine.trace.Listing;
import gclab.engine.world.Cause;
import gclab.engine.world.RootWatcher;
import gclab.engine.world.World;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A student's collector, in the same roles as a built-in one. */
public final class Custom extends StudentsOwn {
    public static final String NAME = "custom";

    static final CollectorType TYPE = new Type(null, Observer.NONE);

    private final CustomHeap heap;

    private Custom(World world, Source source, Observer observer) {
        super(world);
        this.heap = new CustomHeap(world, source, observer);
        world.trace.space("Heap", 0, world.layout.size(), "heap");
    }

    /** For a tester, which compiles a source once and runs it many times. */
    public static Setup setUp(Source source, Options goals, Observer observer) {
        return new Setup(new Type(source, observer), goals);
    }

    @Override
    public void start(int[] objects) {
        heap.start();
    }

    @Override
    public long chunkFor(long fields, long usual) {
        return CollectorSource.OVERHEAD + Math.min(fields, Integer.MAX_VALUE);
    }

    @Override
    public long take(long size) {
        long address = heap.alloc(size);
        world.search.took(address, size, size);
        return address < 0 ? NO_ROOM : address;
    }

    @Override
    public void collect(Cause cause) {
        heap.collect(cause);
    }

    @Override
    public void placed(int object) {
        heap.placed(object);
    }

    @Override
    public long storing(int object, int field, long value) {
        heap.storing(object, field, value);
        return value;
    }

    @Override
    public void named(int object) {
        heap.named(object);
    }

    @Override
    public @Nullable RootWatcher rootWatcher() {
        return heap.wantsChanges() ? heap : null;
    }

    private static final class Type extends CollectorType {
        private static final long LEAST_DEFAULT = 64;
        private static final long ROOM_TO_ALLOCATE = 16_384;

        /** An object of one unit may take three cells, and a quarter of memory is promised to live objects. */
        private static final long CELLS_FOR_A_UNIT = 12;

        /** Null if each request brings its own. */
        private final @Nullable Source compiled;

        private final Observer observer;

        Type(@Nullable Source compiled, Observer observer) {
            super(NAME, "Your own collector", "Runs the collector that the request's source defines.");
            this.compiled = compiled;
            this.observer = observer;
        }

        @Override
        List<Option<?>> ownOptions() {
            return Goals.OPTIONS;
        }

        @Override
        Options plan(Options options, Layout layout, List<Fault> faults) {
            if (layout.size() > CollectorSource.MOST_CELLS) {
                faults.add(Fault.at(
                        "/heap/size",
                        String.format(
                                Locale.ROOT,
                                "Under custom, memory may have at most %,d cells.",
                                CollectorSource.MOST_CELLS)));
            }
            try {
                source(options);
            } catch (BadInput refusal) {
                faults.addAll(refusal.faults());
            }
            return options.withDefault(ChunkSizes.HEADER, (long) CollectorSource.OVERHEAD);
        }

        private Source source(Options options) {
            String text = options.attachment("source");
            if (compiled == null && text == null) {
                throw new BadInput(List.of(Fault.at(
                        Source.POINTER, "The collector custom needs a source that defines alloc and collect.")));
            }
            return compiled != null ? compiled : CollectorSource.compile(String.valueOf(text));
        }

        @Override
        long defaultHeapSize(long extent, long largestRequest, long usual) {
            long room = largestRequest == 0 ? 0 : ROOM_TO_ALLOCATE + CELLS_FOR_A_UNIT * largestRequest;
            return Math.min(Math.max(LEAST_DEFAULT, CELLS_FOR_A_UNIT * extent + room), CollectorSource.MOST_CELLS);
        }

        @Override
        List<String> listing(Options options) {
            return List.of(compiled != null ? "" : String.valueOf(options.attachment("source")));
        }

        @Override
        Listing listingOf(List<String> parts) {
            return Listing.verbatim(parts.get(0));
        }

        @Override
        Collector create(World world) {
            return new Custom(world, source(world.options), observer);
        }
    }
}
