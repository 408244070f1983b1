package gclab.engine.collector;

import com.carrotsearch.hppc.IntArrayList;
import gclab.engine.alloc.ChunkSpace;
import gclab.engine.alloc.Space;
import gclab.engine.barrier.Remembered;
import gclab.engine.copy.CopyOrder;
import gclab.engine.copy.Forwarder;
import gclab.engine.copy.Traversal;
import gclab.engine.fault.Fault;
import gclab.engine.generation.Generation;
import gclab.engine.generation.GenerationPlan;
import gclab.engine.generation.Promotion;
import gclab.engine.mark.Survivors;
import gclab.engine.mark.Sweeper;
import gclab.engine.memory.Memory;
import gclab.engine.model.GcCommand;
import gclab.engine.model.Layout;
import gclab.engine.option.Option;
import gclab.engine.option.Options;
import gclab.engine.trace.Cue;
import gclab.engine.world.Cause;
import gclab.engine.world.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Most objects die young, so this collects the young often and the old seldom. */
final class Generational implements Collector {
    private static final String LISTING = """
            collect(the youngest generations): @collect
              swap the spaces of each that is copied @flip
              remembered objects' fields are roots too @holder
            ROOTS  empty from-space, or sweep @abandon
              remember all that point to younger objects @re-remember
              the survivors are unreached again @reset
            """;

    private static final Cue HOLDER = Cue.Kind.VISIT.at("holder", "{o} is old and remembered, so its fields are roots");

    private final World world;
    private final Memory memory;
    private final GenerationPlan plan;
    private final List<Generation> generations;
    private final Promotion promotion;
    private final Forwarder forwarder;
    private final Traversal traversal;
    private final Remembered remembered;
    private final int oldest;
    private int birthplace;

    private Generational(World world) {
        this.world = world;
        this.memory = world.memory;
        this.plan = new GenerationPlan(world.options, world.layout);
        this.generations = Generation.all(world, plan);
        this.promotion = new Promotion(world, generations);
        this.forwarder = new Forwarder(world, promotion);
        this.traversal = world.options.get(CopyOrder.OPTION).traversal(forwarder);
        this.remembered = new Remembered(world);
        remembered.showCardsOver(plan.olderSpaces());
        this.oldest = generations.size() - 1;
    }

    private void collectUpTo(int generation, Cause cause) {
        world.journal.begin(generation == oldest ? "full" : "minor", cause);
        IntArrayList holders = remembered.objects();
        holders.removeAll(object -> memory.generation(object) <= generation);
        world.trace.phase("copy");
        promotion.condemnUpTo(generation);
        traversal.begin(holders);
        traversal.takeRoots();
        for (int i = 0; i < holders.size(); i++) {
            world.meter.visitedChunk();
            world.trace.step(HOLDER, holders.get(i));
            traversal.takeFieldsOf(holders.get(i));
        }
        traversal.finish();
        remembered.clear();
        for (int n = 0; n <= generation; n++) {
            generations.get(n).release();
        }
        remembered.keepThoseThatNeedIt(holders);
        remembered.keepThoseThatNeedIt(forwarder.copies);
        Survivors.makeUnreached(world, forwarder.copies);
        world.journal.end();
    }

    @Override
    public void collect(Cause cause) {
        collectUpTo(oldest, cause);
    }

    @Override
    public boolean obey(GcCommand command) {
        if (command == GcCommand.MINOR) {
            collectUpTo(0, Cause.GC);
            return true;
        }
        return Collector.super.obey(command);
    }

    @Override
    public long take(long size) {
        return takeIn(size > heap().bounds().size() ? oldest : 0, size);
    }

    private long takeIn(int generation, long size) {
        birthplace = generation;
        return size > freeUnits()
                ? Space.NO_ROOM
                : generations.get(generation).space().take(size);
    }

    @Override
    public long makeRoomAndTake(long size) {
        if (size <= heap().bounds().size()) {
            // A middle generation that could not take all of G0 is collected with it.
            boolean middleIsFull = oldest == 2
                    && generations.get(1).space().freeUnits() < heap().bounds().size();
            collectUpTo(middleIsFull ? 1 : 0, Cause.EXHAUSTION);
            // With the heap nearly full, minor collections would come ever faster and free ever less.
            long address = freeUnits() < heap().bounds().size() / 2 ? Space.NO_ROOM : takeAnywhere(size);
            if (address != Space.NO_ROOM) {
                return address;
            }
        }
        collect(Cause.EXHAUSTION);
        return takeAnywhere(size);
    }

    /** An object that G0 has no room for, even when just collected, is born old. */
    private long takeAnywhere(long size) {
        long address = takeIn(0, size);
        return address != Space.NO_ROOM ? address : takeIn(oldest, size);
    }

    @Override
    public long freeUnits() {
        return world.layout.size() - memory.used();
    }

    @Override
    public void placed(int object) {
        memory.setGeneration(object, birthplace);
    }

    @Override
    public void born(int object, int fields) {
        remembered.born(object, fields);
    }

    @Override
    public void written(int object, int field, long old, long value) {
        remembered.written(object, field, value);
    }

    @Override
    public void read(int object, int field, long value) {
        traversal.fieldRead(object, field, value);
    }

    @Override
    public long addressInLayout(int index, long given) {
        return plan.addressOf(index);
    }

    @Override
    public void adopt(int[] objects) {
        for (int i = 0; i < objects.length; i++) {
            memory.setGeneration(objects[i], plan.generationOf(i));
        }
        remembered.adopt(objects);
    }

    @Override
    public Space heap() {
        return generations.get(0).space();
    }

    @Override
    public List<Space> spaces() {
        return generations.stream().map(Generation::space).toList();
    }

    @Override
    public long reserve() {
        return plan.reserve();
    }

    @Override
    public boolean hasGenerations() {
        return true;
    }

    @Override
    public int[] remembered() {
        return remembered.objects().toArray();
    }

    @Override
    public @Nullable String blindSpot() {
        return remembered.isAbsent() ? "which is older, and nothing remembers that" : null;
    }

    static final class Type extends CollectorType {
        Type() {
            super(
                    "generational",
                    "Generations",
                    "Collects new objects often and old ones seldom, and remembers where the old point to the young.",
                    Trait.TRACING,
                    Trait.MOVING,
                    Trait.COPYING,
                    Trait.GENERATIONAL,
                    Trait.EPHEMERONS,
                    Trait.FINALIZERS);
        }

        @Override
        List<Option<?>> ownOptions() {
            List<Option<?>> own =
                    join(GenerationPlan.OPTIONS, List.of(Remembered.KIND, Remembered.CARD_SIZE, THRESHOLD));
            return join(join(own, CopyOrder.OPTIONS), GenerationPlan.SWEEPING_OPTIONS);
        }

        @Override
        Options plan(Options options, Layout layout, List<Fault> faults) {
            return CopyOrder.plan(GenerationPlan.plan(options, layout, faults));
        }

        @Override
        List<String> listing(Options options) {
            boolean sweeps = GenerationPlan.stylesOf(options).contains(GenerationPlan.Style.SWEPT);
            return List.of(
                    LISTING.replace("ROOTS", Traversal.rootsListing(options)),
                    options.get(CopyOrder.OPTION).listing(),
                    Promotion.LISTING,
                    Remembered.listing(options),
                    sweeps ? Sweeper.LISTING : "",
                    sweeps ? ChunkSpace.listing(options) : "");
        }

        @Override
        Collector create(World world) {
            return new Generational(world);
        }
    }
}
