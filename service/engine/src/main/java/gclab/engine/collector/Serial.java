package gclab.engine.collector;

import com.carrotsearch.hppc.IntArrayList;
import gclab.engine.alloc.BumpSpace;
import gclab.engine.alloc.Space;
import gclab.engine.barrier.Remembered;
import gclab.engine.copy.CopyOrder;
import gclab.engine.copy.Forwarder;
import gclab.engine.copy.Traversal;
import gclab.engine.fault.Fault;
import gclab.engine.generation.EdenPlan;
import gclab.engine.generation.EdenSpaces;
import gclab.engine.generation.Tenuring;
import gclab.engine.mark.Marker;
import gclab.engine.mark.Sliding;
import gclab.engine.mark.Survivors;
import gclab.engine.memory.Memory;
import gclab.engine.model.GcCommand;
import gclab.engine.model.Layout;
import gclab.engine.option.Option;
import gclab.engine.option.Options;
import gclab.engine.trace.Cue;
import gclab.engine.world.Cause;
import gclab.engine.world.World;
import java.util.List;

/** HotSpot's Serial collector copies the young through two survivor spaces, and marks and compacts the whole heap. */
final class Serial implements Collector, Forwarder.Destination {
    private static final Option<Long> CARD_SIZE =
            Option.integer("cardSize", "Generations", "The units that one card covers.", 16L, 1, 4096);

    private static final String LISTING = """
            collect(): @collect
              if it is minor and Old seems to have room:
                for each root r: r = forward(r) @copy-root
                do the same for objects on dirty cards @holder
                scanCopies(); the rest of the young are dead @release
                empty Eden; swap the survivor spaces @swap
                dirty the cards that still need it @re-remember
                setThreshold()
              else, or if a promotion failed:
                mark(); compact() into Old, then Eden
              the survivors are unreached again @reset
              if no one space has room: Old grows @grow

            forward(p), if p's object o is young:
              if o has no forwarding address:
                if its age has reached the threshold:
                  copy it to Old @promote
                else if it fits in the empty survivor space:
                  copy it there; add 1 to its age @copy
                else: copy it to Old @overflow
                if Old is full: promotion fails @stay
              return its forwarding address @forwarded
            """;

    private static final Cue HOLDER = Cue.Kind.VISIT.at("holder", "{o} is on a dirty card, so its fields are roots");
    private static final Cue AGED = Cue.Kind.COPY.at(
            "copy",
            "{o} is younger than the threshold, so it is copied to the survivor space, at {n}, and ages by one");
    private static final Cue PROMOTED =
            Cue.Kind.COPY.at("promote", "{o} has reached the tenuring threshold, so it is promoted to {n}");
    private static final Cue OVERFLOWED =
            Cue.Kind.COPY.at("overflow", "{o} does not fit in the survivor space, so it is promoted early, to {n}");
    private static final Cue STAYS =
            Cue.Kind.MARK.at("stay", "Old has no room for {o}, so it stays at {n}, and a full collection must follow");

    private final World world;
    private final Memory memory;
    private final EdenPlan plan;
    private final EdenSpaces spaces;
    private final Tenuring tenuring;
    private final Remembered cards;
    private final Forwarder forwarder;
    private final Traversal traversal;
    private Cue lastCopy = AGED;
    private long promotedUnits;
    private long minors;

    private Serial(World world) {
        this.world = world;
        this.memory = world.memory;
        this.plan = new EdenPlan(world.options, world.layout);
        this.spaces = new EdenSpaces(world, plan);
        this.tenuring = new Tenuring(world, world.options.get(EdenPlan.SURVIVOR));
        this.cards = new Remembered(world);
        cards.showCardsOver(plan.oldAddresses());
        this.forwarder = Forwarder.besideMarker(world, this);
        this.traversal = CopyOrder.BREADTH_FIRST.traversal(forwarder);
    }

    /** Says whether a minor collection was enough. It is not tried if Old lacks room for the usual promotions. */
    private boolean collectYoung(Cause cause) {
        long expected = Math.min(spaces.youngUnits(), promotedUnits / Math.max(minors, 1));
        return spaces.to().chunkCount() == 0 && spaces.old().freeUnits() >= expected && copyYoung(cause);
    }

    /** Says whether every survivor found room. */
    private boolean copyYoung(Cause cause) {
        world.journal.begin("minor", cause);
        minors++;
        IntArrayList holders = cards.objects();
        traversal.begin(holders);
        traversal.takeRoots();
        for (int i = 0; i < holders.size(); i++) {
            world.meter.visitedChunk();
            world.trace.step(HOLDER, holders.get(i));
            traversal.takeFieldsOf(holders.get(i));
        }
        traversal.finish();
        cards.clear();
        boolean emptied = spaces.releaseYoung();
        cards.keepThoseThatNeedIt(holders);
        cards.keepThoseThatNeedIt(forwarder.copies);
        tenuring.setThreshold();
        Survivors.makeUnreached(world, forwarder.copies);
        world.journal.end();
        return emptied;
    }

    @Override
    public boolean isCondemned(int object) {
        return memory.generation(object) == 0;
    }

    @Override
    public long placeFor(int object) {
        long size = memory.size(object);
        if (!tenuring.isOldEnough(object) && size <= spaces.to().freeUnits()) {
            lastCopy = AGED;
            tenuring.survived(object);
            return spaces.to().bump(size);
        }
        if (size > spaces.old().freeUnits()) {
            lastCopy = STAYS;
            return Space.NO_ROOM;
        }
        lastCopy = tenuring.isOldEnough(object) ? PROMOTED : OVERFLOWED;
        promotedUnits += size;
        memory.setGeneration(object, 1);
        return spaces.old().bump(size);
    }

    @Override
    public Cue copyCue(int object) {
        return lastCopy;
    }

    @Override
    public void collect(Cause cause) {
        world.journal.begin("full", cause);
        cards.clear();
        Marker.of(world).mark();
        cards.keepThoseThatNeedIt(spaces.compact());
        world.journal.end();
    }

    @Override
    public boolean obey(GcCommand command) {
        return (command == GcCommand.MINOR && collectYoung(Cause.GC)) || Collector.super.obey(command);
    }

    /** An object that is larger than Eden is born old. */
    @Override
    public long take(long size) {
        return takeIn(size > heap().bounds().size() ? spaces.old() : heap(), size);
    }

    private long takeIn(BumpSpace space, long size) {
        return size > freeUnits() ? Space.NO_ROOM : space.take(size);
    }

    @Override
    public long makeRoomAndTake(long size) {
        if (size > heap().bounds().size() || !collectYoung(Cause.EXHAUSTION) || !hasRoomFor(size)) {
            collect(Cause.EXHAUSTION);
        }
        if (!hasRoomFor(size) && size <= freeUnits() && spaces.growOld()) {
            collect(Cause.EXHAUSTION);
        }
        return takeIn(size <= heap().freeUnits() ? heap() : spaces.old(), size);
    }

    private boolean hasRoomFor(long size) {
        return size
                <= Math.min(
                        freeUnits(), Math.max(heap().freeUnits(), spaces.old().freeUnits()));
    }

    @Override
    public long freeUnits() {
        return world.layout.size() - memory.used();
    }

    @Override
    public void placed(int object) {
        memory.setGeneration(
                object, memory.address(object) < plan.oldAddresses().address() ? 0 : 1);
    }

    @Override
    public void born(int object, int fields) {
        cards.born(object, fields);
    }

    @Override
    public void written(int object, int field, long old, long value) {
        cards.written(object, field, value);
    }

    @Override
    public long addressInLayout(int index, long given) {
        return plan.addressOf(index);
    }

    @Override
    public void adopt(int[] objects) {
        for (int object : objects) {
            placed(object);
        }
        cards.adopt(objects);
    }

    @Override
    public BumpSpace heap() {
        return spaces.eden();
    }

    @Override
    public List<Space> spaces() {
        return spaces.all();
    }

    @Override
    public long reserve() {
        return spaces.old().bounds().end() - world.layout.end();
    }

    @Override
    public boolean hasGenerations() {
        return true;
    }

    @Override
    public String spaceOf(int object) {
        return spaces.nameAt(memory.address(object));
    }

    @Override
    public int[] remembered() {
        return cards.objects().toArray();
    }

    static final class Type extends CollectorType {
        Type() {
            super(
                    "serial",
                    "HotSpot Serial",
                    "Copies Eden's survivors between two survivor spaces until they are old enough, or overflow.",
                    Trait.TRACING,
                    Trait.MOVING,
                    Trait.COPYING,
                    Trait.GENERATIONAL,
                    Trait.EPHEMERONS,
                    Trait.FINALIZERS);
        }

        @Override
        List<Option<?>> ownOptions() {
            return List.of(EdenPlan.EDEN, EdenPlan.SURVIVOR, Tenuring.MAXIMUM, CARD_SIZE);
        }

        @Override
        Options plan(Options options, Layout layout, List<Fault> faults) {
            return EdenPlan.plan(options, layout, faults).with(Remembered.KIND, Remembered.Kind.CARDS);
        }

        @Override
        List<String> listing(Options options) {
            return List.of(
                    LISTING,
                    Traversal.LISTING_BESIDE_MARKER,
                    Tenuring.LISTING,
                    Remembered.listing(options),
                    Marker.listing(options, "set t's reached bit"),
                    Sliding.LISTING);
        }

        @Override
        Collector create(World world) {
            return new Serial(world);
        }
    }
}
