package gclab.engine.collector;

import gclab.engine.fault.BadInput;
import gclab.engine.fault.Fault;
import gclab.engine.malloc.AllocatorHost;
import gclab.engine.malloc.MallocSource;
import gclab.engine.memory.ChunkSizes;
import gclab.engine.memory.Memory;
import gclab.engine.model.GcCommand;
import gclab.engine.model.Layout;
import gclab.engine.option.Option;
import gclab.engine.option.Options;
import gclab.engine.raw.Source;
import gclab.engine.trace.Cue;
import gclab.engine.trace.Listing;
import gclab.engine.world.Cause;
import gclab.engine.world.World;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A student's malloc, in the same roles as a built-in allocator. An object is one of its payloads. */
public final class CustomMalloc extends StudentsOwn implements ExplicitFreeing, MallocCalls {
    public static final String NAME = "custom-malloc";

    static final CollectorType TYPE = new Type(null, statements -> {});

    private static final Cue FREED =
            Cue.Kind.FREE.says("The program is done with {o}, so its payload is the allocator's");

    private final Memory memory;
    private final AllocatorHost host;

    /** What realloc has done, and the machine has yet to record: the block that it ended and the address that it gave. */
    private int reallocated = Memory.NONE;

    private long given = AllocatorHost.NULL;

    private CustomMalloc(World world, Source source, LongConsumer statements) {
        super(world);
        this.memory = world.memory;
        this.host = new AllocatorHost(world, source, statements);
        memory.rememberTheDead();
    }

    /** For a tester, which compiles a source once, runs it many times, and counts the statements of its calls. */
    public static Setup setUp(Source source, LongConsumer statements) {
        Type type = new Type(source, statements);
        return new Setup(type, Options.defaults(type.options()));
    }

    @Override
    public void start(int[] objects) {
        host.initialize();
    }

    @Override
    public long take(long size) {
        long address = given == AllocatorHost.NULL ? host.malloc(size) : given;
        given = AllocatorHost.NULL;
        world.search.took(address, size, size);
        return address;
    }

    @Override
    public void placed(int object) {
        host.place(memory.id(object), memory.address(object), memory.size(object));
    }

    @Override
    public void free(int object) {
        long address = memory.address(object);
        boolean isFreedAlready = object == reallocated;
        reallocated = Memory.NONE;
        world.reclaim(object);
        world.trace.step(FREED, object);
        if (!isFreedAlready) {
            host.free(address);
        }
    }

    @Override
    public void realloc(int object, long bytes) {
        // The options for headers and alignment apply here as they do to malloc.
        long size = bytes == 0 ? 0 : ChunkSizes.of(world.options).chunkFor(bytes);
        given = host.realloc(object == Memory.NONE ? AllocatorHost.NULL : memory.address(object), size);
        reallocated = object;
    }

    @Override
    public void mallocNothing() {
        host.malloc(0);
    }

    @Override
    public void freeNull() {
        host.free(AllocatorHost.NULL);
    }

    @Override
    public long heapSize() {
        return host.heapSize();
    }

    @Override
    public long work() {
        return host.work();
    }

    @Override
    public ExplicitFreeing explicitFreeing() {
        return this;
    }

    @Override
    public void collect(Cause cause) {}

    @Override
    public boolean obey(GcCommand command) {
        return false;
    }

    @Override
    public int[] leaksAmong(int[] garbage) {
        return garbage;
    }

    private static final class Type extends CollectorType {
        /** Null if each request brings its own. */
        private final @Nullable Source compiled;

        private final LongConsumer statements;

        Type(@Nullable Source compiled, LongConsumer statements) {
            super(NAME, "Your own malloc", "Runs the allocator that the request's source defines.", Trait.MANUAL);
            this.compiled = compiled;
            this.statements = statements;
        }

        @Override
        List<Option<?>> ownOptions() {
            return List.of();
        }

        @Override
        Options plan(Options options, Layout layout, List<Fault> faults) {
            if (layout.size() > MallocSource.LARGEST_HEAP || layout.base() != 0) {
                faults.add(Fault.at(
                        "/heap/size",
                        String.format(
                                Locale.ROOT,
                                "Under %s, the heap begins at 0 and may have at most %,d bytes.",
                                NAME,
                                MallocSource.LARGEST_HEAP)));
            }
            try {
                source(options);
            } catch (BadInput refusal) {
                faults.addAll(refusal.faults());
            }
            return options;
        }

        private Source source(Options options) {
            String text = options.attachment("source");
            if (compiled == null && text == null) {
                throw new BadInput(List.of(
                        Fault.at(Source.POINTER, NAME + " needs a source that defines malloc, free and realloc.")));
            }
            return compiled != null ? compiled : MallocSource.compile(String.valueOf(text));
        }

        @Override
        long defaultHeapSize(long extent, long largestRequest, long usual) {
            return MallocSource.USUAL_HEAP;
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
            return new CustomMalloc(world, source(world.options), statements);
        }
    }
}
