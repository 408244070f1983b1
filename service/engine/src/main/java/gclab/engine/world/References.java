package gclab.engine.world;

import static gclab.engine.memory.Memory.NONE;

import com.carrotsearch.hppc.LongStack;
import gclab.engine.measure.Meter;
import gclab.engine.memory.Memory;
import gclab.engine.model.Value;
import gclab.engine.trace.Cue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The weak references and ephemerons of a run, under any collector. Their targets are in a table of handles outside
 * the heap, so tracing does not follow them and moving does not break them.
 */
public final class References {
    /** A trace that has reached all that it can through ordinary references. */
    public interface Trace {
        /** Whether the object is reached already, or is not being collected now. */
        boolean survives(int object);

        /** Reaches an object that would not survive, and traces on from it to the end. */
        void keep(int object);
    }

    public static final String LISTING = """
            when tracing is done, before anything is freed:
              repeat until nothing more is reached:
                for each reached ephemeron with a reached key:
                  trace from its value @ephemeron
              clear weak references to unreached objects @clear-weak
              for each unreached o that has a finalizer:
                trace from o; its finalizer is due @finalizable
            """;
    public static final String LISTING_FOR_FREEING = """
            just before an object is freed:
              clear the weak references to it @clear-weak
            """;

    private static final Cue VALUE_KEPT =
            Cue.Kind.VISIT.at("ephemeron", "The ephemeron {o} and its key {o} are both live, so its value {o} is too");
    private static final Cue CLEARED =
            Cue.Kind.UPDATE.at("clear-weak", "{o} is dead, so {o}, which refers to it weakly, is cleared");

    /** One weak reference or ephemeron. */
    public static final class Weak {
        public final int holder;
        public final boolean isEphemeron;
        private int target;
        private int valueObject = NONE;
        private long valueData = Value.NULL;

        private Weak(int holder, int target, boolean isEphemeron) {
            this.holder = holder;
            this.target = target;
            this.isEphemeron = isEphemeron;
        }

        /** {@link Memory#NONE} once it is cleared. */
        public int target() {
            return target;
        }

        /** The ephemeron's value, if that is an object and is not in a field. */
        public int valueObject() {
            return valueObject;
        }
    }

    private final Memory memory;
    private final Meter meter;
    private final Finalizers finalizers;
    private final HashMap<Integer, Weak> byHolder = new HashMap<>();
    private final Map<Integer, Set<Weak>> byTarget = new LinkedHashMap<>();
    private final Set<Weak> holdingValues = new LinkedHashSet<>();
    private final LongStack clearedWithFields = new LongStack();

    References(Memory memory, Meter meter, Finalizers finalizers) {
        this.memory = memory;
        this.meter = meter;
        this.finalizers = finalizers;
    }

    /** Makes a new object a weak reference. */
    public void addWeak(int holder, int target) {
        add(new Weak(holder, target, false));
    }

    /** Makes a new object an ephemeron. If it has a field, that holds its value and the table does not. */
    public void addEphemeron(int holder, int key, long value) {
        Weak weak = new Weak(holder, key, true);
        if (memory.fieldCount(holder) == 0) {
            weak.valueObject = memory.target(value);
            weak.valueData = Value.isReference(value) ? Value.NULL : value;
        }
        if (weak.valueObject != NONE) {
            holdingValues.add(weak);
        }
        add(weak);
    }

    private void add(Weak weak) {
        byHolder.put(weak.holder, weak);
        if (weak.target != NONE) {
            byTarget.computeIfAbsent(weak.target, target -> new LinkedHashSet<>())
                    .add(weak);
        }
        show(weak);
    }

    /** Null for an ordinary object. */
    public @Nullable Weak of(int holder) {
        return byHolder.isEmpty() ? null : byHolder.get(holder);
    }

    /** The value of an ephemeron that has no field for it. */
    public long valueOf(Weak ephemeron) {
        return ephemeron.valueObject == NONE ? ephemeron.valueData : memory.reference(ephemeron.valueObject);
    }

    /** The ephemerons whose values are objects that only this table holds. */
    public List<Weak> ephemerons() {
        return new ArrayList<>(holdingValues);
    }

    /** A tracing collector calls this once, when its trace is complete and before it frees anything. */
    public void settle(Trace trace) {
        finalizers.keepThoseDue(trace);
        keepValues(trace);
        for (int target : new ArrayList<>(byTarget.keySet())) {
            meter.operations++;
            if (!trace.survives(target)) {
                clearAllTo(target);
            }
        }
        if (finalizers.findDue(trace)) {
            keepValues(trace);
        }
        // A dead ephemeron may lie in the heap for longer than its value does.
        for (Weak ephemeron : ephemerons()) {
            if (!trace.survives(ephemeron.holder)) {
                clear(ephemeron);
            }
        }
    }

    /** Passes go to and fro, so that a chain of ephemerons takes few of them whichever way it was made. */
    private void keepValues(Trace trace) {
        List<Weak> waiting = ephemerons();
        for (boolean more = true; more; ) {
            more = false;
            List<Weak> left = new ArrayList<>();
            for (Weak ephemeron : waiting) {
                meter.visitedChunk();
                if (!trace.survives(ephemeron.holder) || !trace.survives(ephemeron.target)) {
                    left.add(ephemeron);
                } else if (!trace.survives(ephemeron.valueObject)) {
                    memory.trace.step(VALUE_KEPT, ephemeron.holder, ephemeron.target, ephemeron.valueObject);
                    trace.keep(ephemeron.valueObject);
                    more = true;
                }
            }
            Collections.reverse(left);
            waiting = left;
        }
    }

    /** Clears every weak reference to a dead object, and every ephemeron whose key it is. */
    public void clearAllTo(int target) {
        Set<Weak> all = byTarget.isEmpty() ? null : byTarget.get(target);
        if (all == null) {
            return;
        }
        for (Weak weak : new ArrayList<>(all)) {
            clear(weak);
            memory.trace.step(CLEARED, target, weak.holder);
        }
    }

    /** The step is the caller's to tell. */
    public void clear(Weak weak) {
        forget(weak);
        if (weak.isEphemeron && memory.fieldCount(weak.holder) > 0) {
            clearedWithFields.push(memory.weakHandle(weak.holder));
        }
        show(weak);
    }

    private void forget(Weak weak) {
        Set<Weak> others = byTarget.get(weak.target);
        if (others != null && others.remove(weak) && others.isEmpty()) {
            byTarget.remove(weak.target);
        }
        holdingValues.remove(weak);
        weak.target = NONE;
        weak.valueObject = NONE;
        weak.valueData = Value.NULL;
    }

    boolean haveFieldsToEmpty() {
        return !clearedWithFields.isEmpty();
    }

    /** An ephemeron that was cleared while its field still holds its value, or {@link Memory#NONE}. */
    public int nextToEmpty() {
        int holder = NONE;
        while (holder == NONE && haveFieldsToEmpty()) {
            holder = memory.byHandle(clearedWithFields.pop());
        }
        return holder;
    }

    void reclaimed(int object) {
        if (!byHolder.isEmpty()) {
            Weak own = byHolder.remove(object);
            if (own != null) {
                forget(own);
            }
            clearAllTo(object);
        }
    }

    private void show(Weak weak) {
        long target = weak.target == NONE ? Value.NULL : memory.reference(weak.target);
        memory.trace.show.weak(weak.holder, weak.isEphemeron ? "key" : "target", target);
        if (weak.isEphemeron && memory.fieldCount(weak.holder) == 0 && !Value.isInteger(weak.valueData)) {
            memory.trace.show.weak(weak.holder, "value", valueOf(weak));
        }
    }
}
