package gclab.engine.run;

import static gclab.engine.memory.Memory.NONE;

import com.carrotsearch.hppc.IntStack;
import gclab.engine.check.Checker;
import gclab.engine.collector.Collector;
import gclab.engine.collector.ExplicitFreeing;
import gclab.engine.collector.Setup;
import gclab.engine.memory.ChunkSizes;
import gclab.engine.memory.Memory;
import gclab.engine.model.GcCommand;
import gclab.engine.model.LimitExceeded;
import gclab.engine.model.Limits;
import gclab.engine.model.MallocOperations;
import gclab.engine.model.RunFailure;
import gclab.engine.model.RunFailure.Code;
import gclab.engine.model.Site;
import gclab.engine.model.Value;
import gclab.engine.model.WeakOperations;
import gclab.engine.option.Option;
import gclab.engine.trace.Cue;
import gclab.engine.world.World;
import java.util.ArrayList;
import java.util.List;

/** The half of the mutator that deals in objects, and puts the collector's barriers and the checker in their way. */
final class Machine extends StackMachine {
    private static final Cue STORE = Cue.Kind.WRITE.says("{f} is set to {v}");
    private static final Cue CUT = Cue.Kind.WRITE.says("{f} is set to null, so it no longer refers to {o}");
    private static final Cue NOTHING_CUT = Cue.Kind.NOTE.says("No field of {o} refers to {o}, so nothing changes");
    private static final Cue PRINT = Cue.Kind.PRINT.says("The program prints: {s}");
    private static final Cue IGNORED = Cue.Kind.NOTE.says("This way of managing memory has nothing to do for {s}");

    final List<String> output = new ArrayList<>();
    final Allocations allocations;
    private final Collector collector;
    private final ExplicitFreeing freeing;
    private final WeakInstructions weak;
    private final Checker checker;
    private final ProgramFaults faults;
    private final IntStack regions = new IntStack();
    private final long header;
    private final int outputLimit;
    private long outputChars;

    /** How many loads of a field have given a reference. A thread's turn can end after one. */
    long referencesLoaded;

    Machine(World world, Setup setup, Collector collector, Checker checker, Budget budget, Limits limits) {
        super(world, collector.rootWatcher(), budget, limits);
        this.collector = collector;
        this.freeing = collector.explicitFreeing();
        this.weak = new WeakInstructions(this, collector, setup);
        this.checker = checker;
        this.faults = new ProgramFaults(world);
        this.allocations = new Allocations(this, collector, checker);
        this.header = world.options.get(ChunkSizes.HEADER);
        this.outputLimit = limits.outputChars();
    }

    @Override
    public MallocOperations mallocOperations(int calls) {
        return new MallocInstructions(this, collector, calls);
    }

    @Override
    public WeakOperations weakOperations() {
        return weak;
    }

    /** Every reference that the program holds is on a stack, so finalizers can run. */
    @Override
    void safePoint() {
        if (watcher != null || world.hasWorkForSafePoint()) {
            catchUp();
        }
    }

    private void catchUp() {
        if (watcher != null) {
            watcher.settle();
        }
        do {
            world.finalizers.runWaiting();
            for (int ephemeron; (ephemeron = world.references.nextToEmpty()) != NONE; ) {
                store(ephemeron, 0, Value.NULL);
            }
        } while (world.finalizers.areWaiting());
    }

    @Override
    public int site(Site site) {
        return memory.names.addSite(site);
    }

    @Override
    public void allocate(int site, int arguments, long fields, long units) {
        allocations.allocate(site, arguments, fields, units, Memory.UNNUMBERED);
    }

    @Override
    public void allocateNumbered(int site, long number, long fields, long units) {
        allocations.allocate(site, 0, fields, units, number);
    }

    @Override
    public void allocateNumbered(int site, long number, int arguments, long fields, long units) {
        allocations.allocate(site, arguments, fields, units, number);
    }

    int object(long value) {
        int object = memory.target(value);
        if (object == NONE) {
            throw faults.notAnObject(value);
        }
        return object;
    }

    @Override
    public void loadById(int id) {
        int object = world.identities.objectOf(id);
        if (object == NONE) {
            throw faults.noObjectWithId(id, Code.DANGLING_POINTER);
        }
        collector.named(object);
        push(memory.reference(object));
    }

    @Override
    public int fieldNamed(int under, int name) {
        int object = object(peek(under));
        int field = memory.names.fieldNamed(memory.site(object), name);
        if (field < 0) {
            throw faults.noFieldNamed(object, name);
        }
        return field;
    }

    /** Checks a position, and lets the cache see the access. An object may be smaller than its fields. */
    private int access(int object, long field) {
        if (field < 0 || field >= memory.fieldCount(object)) {
            throw faults.noFieldAt(object, field);
        }
        touch(object, header + field);
        return (int) field;
    }

    private void touch(int object, long offset) {
        world.meter.locality.touch(memory.address(object) + Math.min(offset, memory.size(object) - 1));
    }

    @Override
    public void touch(long offset) {
        touch(object(peek(0)), Math.max(offset, 0));
        pop();
    }

    @Override
    public void loadField(long position) {
        int object = object(peek(0));
        int field = access(object, position);
        long value = collector.loaded(object, field, memory.field(object, field));
        referencesLoaded += Value.isReference(value) ? 1 : 0;
        replaceTop(value);
    }

    /** {@code [operands... result] -> [result]}. */
    void dropUnderTop(int operands) {
        for (int i = 0; i < operands; i++) {
            long result = roots.pop();
            long operand = roots.pop();
            roots.push(result);
            dropped(operand);
        }
    }

    /** The new value is held before the old is let go, which may be all that kept it alive. */
    private void replaceTop(long value) {
        long old = roots.pop();
        push(value);
        dropped(old);
    }

    @Override
    public void storeField(long position) {
        long value = peek(0);
        long holder = peek(1);
        int object = object(holder);
        int field = access(object, position);
        roots.cut(roots.depth() - 2);
        store(object, field, value);
        dropped(value);
        dropped(holder);
    }

    private void store(int object, int field, long value) {
        long old = memory.field(object, field);
        long stored = collector.storing(object, field, value);
        memory.write(object, field, stored);
        checker.stored(object, field);
        if (trace.on && value == Value.NULL && memory.target(old) != NONE) {
            trace.step(CUT, object, field, memory.target(old));
        } else {
            trace.step(STORE, object, field, value);
        }
        collector.written(object, field, old, stored);
    }

    @Override
    public void countFields() {
        replaceTop(Value.ofInteger(memory.fieldCount(object(peek(0)))));
    }

    @Override
    public void addressOf() {
        replaceTop(Value.ofInteger(allocations.blocks.pointerTo(object(peek(0)))));
    }

    @Override
    public void unlink() {
        long to = peek(0);
        long from = peek(1);
        int holder = object(from);
        int target = object(to);
        roots.cut(roots.depth() - 2);
        if (!nullFieldsThatHold(holder, to)) {
            trace.step(NOTHING_CUT, holder, target);
        }
        dropped(to);
        dropped(from);
    }

    private boolean nullFieldsThatHold(int holder, long reference) {
        boolean any = false;
        world.meter.operations += 1 + (memory.fieldCount(holder) >> 2);
        for (int field = 0; field < memory.fieldCount(holder) && !memory.isDead(holder); field++) {
            if (refersTo(memory.field(holder, field), reference)) {
                store(holder, field, Value.NULL);
                any = true;
            }
        }
        return any;
    }

    /** A field may hold a coloured or stale pointer to the same object. */
    private boolean refersTo(long value, long reference) {
        int target = memory.target(value);
        return value == reference || (target != NONE && memory.reference(target) == reference);
    }

    @Override
    public void delete() {
        long reference = memory.reference(object(peek(0)));
        roots.pop();
        nullVariablesThatHold(reference);
        for (int holder : memory.objectsByAddress()) {
            nullFieldsThatHold(holder, reference);
        }
        dropped(reference);
        budget.charge(roots.count());
    }

    @Override
    public void free() {
        long value = allocations.blocks.asReference(peek(0));
        if (Value.isReference(value) && memory.target(value) == NONE) {
            throw faults.freedAgain(value);
        }
        int object = value == Value.NULL ? NONE : object(value);
        roots.pop();
        if (object != NONE) {
            freeing.free(object);
            world.meter.using(memory.used());
        }
    }

    @Override
    public void freeById(int id) {
        if (world.identities.objectOf(id) == NONE) {
            throw faults.noObjectWithId(id, Code.DOUBLE_FREE);
        }
        loadById(id);
        free();
    }

    @Override
    public void collect(GcCommand command) {
        obey(command);
        safePoint();
    }

    void obey(GcCommand command) {
        if (!collector.obey(command)) {
            trace.step(IGNORED, command == GcCommand.FULL ? "gc" : "gc " + Option.plain(command));
        }
    }

    @Override
    public void openRegion(int name) {
        regions.push(name);
        freeing.openRegion(String.valueOf(memory.names.text(name)));
    }

    @Override
    public void closeRegion() {
        regions.pop();
        freeing.closeRegion();
    }

    @Override
    public void chooseRegion(int name) {
        int depth = regions.lastIndexOf(name);
        if (depth < 0) {
            throw new RunFailure(Code.UNKNOWN_NAME, "No region named " + memory.names.text(name) + " is open.");
        }
        freeing.chooseRegion(depth);
    }

    @Override
    public String show(long value) {
        return String.valueOf(memory.plain(value));
    }

    @Override
    public void print(String text) {
        safePoint();
        outputChars += text.length() + 1;
        if (outputChars > outputLimit) {
            throw new LimitExceeded("outputChars", outputLimit, "printed characters");
        }
        output.add(text);
        trace.step(PRINT, text);
    }

    @Override
    public long weakHandle() {
        return memory.weakHandle(object(peek(0)));
    }

    @Override
    public boolean isAlive(long weakHandle) {
        return memory.byHandle(weakHandle) != NONE;
    }

    @Override
    public void loadByHandle(long weakHandle) {
        int object = memory.byHandle(weakHandle);
        collector.named(object);
        push(memory.reference(object));
    }
}
