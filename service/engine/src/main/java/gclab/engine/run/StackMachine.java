package gclab.engine.run;

import com.carrotsearch.hppc.IntStack;
import gclab.engine.memory.Memory;
import gclab.engine.memory.Names;
import gclab.engine.memory.Roots;
import gclab.engine.memory.Tracer;
import gclab.engine.model.LimitExceeded;
import gclab.engine.model.Limits;
import gclab.engine.model.Mutator;
import gclab.engine.model.RunFailure;
import gclab.engine.model.Value;
import gclab.engine.trace.Cue;
import gclab.engine.trace.Op;
import gclab.engine.world.RootWatcher;
import gclab.engine.world.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The half of the mutator that deals in roots: temporaries, variables and call frames.
 *
 * <p>Each operation changes the roots, then takes its step, and only then tells a counting collector, so that the
 * trace shows the cause before the effect.
 */
abstract class StackMachine implements Mutator {
    /** Frames can be large, so their slots are bounded too, by this many for each frame that is allowed. */
    private static final int SLOTS_PER_FRAME = 12;

    /** With the bound on slots, this keeps the number of every local variable of every thread within an int. */
    private static final int MOST_THREADS = 64;

    private static final int SLOT_BITS = 24;

    /** A thread's open frames, and the line that it was on when it last ran. */
    private static final class Calls {
        /** For each open frame: its base, its function, and the caller's line. */
        final IntStack frames = new IntStack();

        int line;
    }

    private static final Cue ASSIGN = Cue.Kind.WRITE.says("{r} is set to {v}");
    private static final Cue CALL = Cue.Kind.CALL.says("{s} is called, and its parameters become roots");
    private static final Cue RETURN = Cue.Kind.RETURN.says("{s} returns {v}, and its variables are roots no more");
    private static final Cue RETURN_NOTHING = Cue.Kind.RETURN.says("{s} returns, and its variables are roots no more");
    private static final Cue THREAD_STARTS = Cue.Kind.CALL.says("Thread {n} starts, with a stack of its own");
    private static final Cue SCOPE_ENDS = Cue.Kind.RETURN.says("{s} goes out of scope, and is a root no more");

    final World world;
    final Memory memory;
    final Roots roots;
    final Tracer trace;
    final Budget budget;
    final @Nullable RootWatcher watcher;

    /** Is told the line of each statement as it begins. */
    @Nullable
    IntConsumer statementLines;

    private final Limits limits;
    private final Map<String, Integer> globals = new HashMap<>();
    private final List<Calls> threads = new ArrayList<>(List.of(new Calls()));
    private IntStack frames = threads.get(0).frames;

    StackMachine(World world, @Nullable RootWatcher watcher, Budget budget, Limits limits) {
        this.world = world;
        this.memory = world.memory;
        this.roots = world.roots;
        this.trace = world.trace;
        this.watcher = watcher;
        this.budget = budget;
        this.limits = limits;
        for (int root = 0; root < roots.globalCount(); root++) {
            String name = memory.names.text(roots.name(root));
            if (name != null) {
                globals.put(name, root);
            }
        }
    }

    /** The program is between statements, and holds no reference but on its stacks. */
    abstract void safePoint();

    @Override
    public final void statement(int line) {
        safePoint();
        trace.line = line;
        trace.statement++;
        if (statementLines != null) {
            statementLines.accept(line);
        }
        world.meter.resume();
        budget.charge(1);
    }

    @Override
    public final void charge(int operations) {
        budget.charge(operations);
    }

    @Override
    public final int depth() {
        return roots.depth();
    }

    @Override
    public final void push(long value) {
        roots.push(value);
        if (watcher != null && Value.isReference(value)) {
            watcher.hold(value);
        }
    }

    @Override
    public final long pop() {
        long value = roots.pop();
        dropped(value);
        return value;
    }

    final void dropped(long temporary) {
        if (watcher != null && Value.isReference(temporary)) {
            watcher.drop(temporary);
        }
    }

    @Override
    public final long peek(int under) {
        return roots.slot(roots.depth() - 1 - under);
    }

    @Override
    public final int name(String name) {
        return memory.names.number(name);
    }

    @Override
    public final void bind(int slot, int name) {
        long value = roots.slot(slot);
        roots.setSlot(slot, name, value);
        trace.step(ASSIGN, roots.rootOfSlot(slot), value);
        assigned(local(roots.thread(), slot), Value.NULL, value);
    }

    /** A temporary's value has gone into a variable. */
    private void assigned(int variable, long old, long value) {
        if (watcher != null) {
            watcher.assigned(variable, old, value);
            dropped(value);
        }
    }

    @Override
    public final void loadLocal(int slot) {
        push(roots.slot(slot));
    }

    @Override
    public final void storeLocal(int slot) {
        long old = roots.slot(slot);
        long value = roots.pop();
        roots.setSlot(slot, roots.slotName(slot), value);
        trace.step(ASSIGN, roots.rootOfSlot(slot), value);
        assigned(local(roots.thread(), slot), old, value);
    }

    @Override
    public final void unwind(int depth) {
        while (roots.depth() > depth) {
            int slot = roots.depth() - 1;
            long value = roots.pop();
            if (Value.isReference(value) && roots.slotName(slot) != Names.NO_NAME) {
                trace.step(SCOPE_ENDS, memory.names.text(roots.slotName(slot)));
            }
            left(slot, roots.slotName(slot), value);
        }
    }

    private void left(int slot, int name, long value) {
        if (name == Names.NO_NAME) {
            dropped(value);
        } else if (watcher != null) {
            watcher.assigned(local(roots.thread(), slot), value, Value.NULL);
        }
    }

    @Override
    public final void enter(int function, int[] parameters) {
        if (frames.size() / 3 >= limits.callDepth()) {
            throw new LimitExceeded("callDepth", limits.callDepth(), "open calls", "Does a recursion never end?");
        }
        if (roots.depth() > (long) SLOTS_PER_FRAME * limits.callDepth()) {
            throw new LimitExceeded("callDepth", (long) SLOTS_PER_FRAME * limits.callDepth(), "slots on the stack");
        }
        int base = roots.depth() - parameters.length;
        frames.push(base, function, trace.line);
        for (int i = 0; i < parameters.length; i++) {
            roots.setSlot(base + i, parameters[i], roots.slot(base + i));
        }
        if (trace.on) {
            trace.change(Op.FRAME_ENTER).text(memory.names.text(function)).number(base);
            trace.step(CALL, memory.names.text(function));
        }
        for (int slot = base; watcher != null && slot < roots.depth(); slot++) {
            assigned(local(roots.thread(), slot), Value.NULL, roots.slot(slot));
        }
    }

    @Override
    public final void leave() {
        int callerLine = frames.pop();
        int function = frames.pop();
        int base = frames.pop();
        int top = roots.depth() - 1;
        long result = roots.slot(top);
        long first = roots.slot(base);
        int firstName = roots.slotName(base);
        roots.cut(base);
        roots.push(result);
        if (trace.on) {
            trace.change(Op.FRAME_LEAVE);
            trace.step(RETURN, memory.names.text(function), result, 0, 0, 0);
        }
        releaseFrame(base, top, firstName, first);
        trace.line = callerLine;
    }

    @Override
    public final void leaveWithNothing() {
        int callerLine = frames.pop();
        int function = frames.pop();
        int base = frames.pop();
        int end = roots.depth();
        roots.cut(base);
        if (trace.on) {
            trace.change(Op.FRAME_LEAVE);
            trace.step(RETURN_NOTHING, memory.names.text(function));
        }
        if (end > base) {
            releaseFrame(base, end, roots.slotName(base), roots.slot(base));
        }
        trace.line = callerLine;
    }

    /** Tells the watcher of the slots that were cut off. The first is given, since a result may have taken its place. */
    private void releaseFrame(int base, int end, int firstName, long first) {
        if (watcher == null) {
            return;
        }
        for (int i = 0; i < end - base; i++) {
            int slot = watcher.releasesInOrder() ? base + i : end - 1 - i;
            left(slot, slot == base ? firstName : roots.slotName(slot), slot == base ? first : roots.slot(slot));
        }
    }

    @Override
    public final void startThread(int[] variables) {
        if (threads.size() == MOST_THREADS) {
            throw new LimitExceeded("threads", MOST_THREADS, "threads");
        }
        int parent = roots.thread();
        long[] values = new long[variables.length];
        for (int slot = values.length - 1; slot >= 0; slot--) {
            values[slot] = roots.pop();
        }
        int child = roots.addThread();
        threads.add(new Calls());
        threads.get(child).line = trace.line;
        switchToThread(child);
        for (int slot = 0; slot < values.length; slot++) {
            roots.push(values[slot]);
            roots.setSlot(slot, variables[slot], values[slot]);
        }
        trace.step(THREAD_STARTS, child);
        for (int slot = 0; slot < values.length; slot++) {
            assigned(local(child, slot), Value.NULL, values[slot]);
        }
        switchToThread(parent);
    }

    @Override
    public final void switchToThread(int thread) {
        threads.get(roots.thread()).line = trace.line;
        trace.stacks.switchTo(thread);
        frames = threads.get(thread).frames;
        trace.line = threads.get(thread).line;
    }

    /** The number by which a watcher knows a local variable. */
    private static int local(int thread, int slot) {
        return RootWatcher.local(thread << SLOT_BITS | slot);
    }

    @Override
    public final void spell(long integer, String text) {
        trace.show.spell(integer, text);
    }

    @Override
    public final int siteOf(long reference) {
        return memory.site(objectAt(reference));
    }

    @Override
    public final int firstNullField(int under) {
        int object = objectAt(peek(under));
        budget.charge(memory.fieldCount(object) >> 2);
        for (int field = 0; field < memory.fieldCount(object); field++) {
            if (memory.field(object, field) == Value.NULL) {
                return field;
            }
        }
        throw new RunFailure(
                RunFailure.Code.NO_SUCH_FIELD,
                "link needs a null field, and " + memory.id(object) + " has none. Give it one more field, or set a"
                        + " field by its position, as in A[0] = B.");
    }

    private int objectAt(long reference) {
        int object = memory.target(reference);
        if (object == Memory.NONE) {
            throw new ProgramFaults(world).notAnObject(reference);
        }
        return object;
    }

    @Override
    public final int findGlobal(String name) {
        return globals.getOrDefault(name, -1);
    }

    @Override
    public final int addGlobal(String name) {
        int index = roots.addGlobal(name(name));
        globals.putIfAbsent(name, index);
        memory.writeRoot(index, Value.NULL);
        return index;
    }

    @Override
    public final void loadGlobal(int index) {
        push(roots.get(index));
    }

    @Override
    public final void storeGlobal(int index) {
        long old = roots.get(index);
        long value = roots.pop();
        memory.writeRoot(index, value);
        trace.step(ASSIGN, index, value);
        assigned(RootWatcher.global(index), old, value);
    }

    /** Nulls each variable that holds this reference. Temporaries are the statement's own, and are left. */
    final void nullVariablesThatHold(long reference) {
        for (int root = 0; root < roots.count(); root++) {
            boolean global = root < roots.globalCount();
            if (roots.get(root) == reference && (global || roots.name(root) != Names.NO_NAME)) {
                memory.writeRoot(root, Value.NULL);
                trace.step(ASSIGN, root, Value.NULL);
                int thread = roots.threadOf(root);
                int variable = global ? RootWatcher.global(root) : local(thread, root - roots.firstRoot(thread));
                assigned(variable, reference, Value.NULL);
            }
        }
    }
}
