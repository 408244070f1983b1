package gclab.engine.world;

import static gclab.engine.memory.Memory.NONE;

import gclab.engine.measure.Meter;
import gclab.engine.memory.Memory;
import gclab.engine.trace.Cue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The objects that have finalizers. A finalizer is the program's own code, so it runs only at a safe point: a moment
 * at which every reference that the program holds is on its stack.
 */
public final class Finalizers {
    public static final String LISTING = """
            before the program goes on:
              call the finalizer of each dead object, once @finalize
            """;

    /** Finalizers that set off others nest no deeper than this, so that a long chain cannot use up Java's stack. */
    private static final int DEEPEST = 50;

    private static final Cue DUE = Cue.Kind.VISIT.at(
            "finalizable", "{o} is dead but has a finalizer, so it is kept, with all that it reaches");
    private static final Cue CALLED = Cue.Kind.NOTE.at("finalize", "The finalizer of {o} is called");

    private final Memory memory;
    private final Meter meter;
    private final Set<Integer> due = new LinkedHashSet<>();

    // Each reclaim and each statement asks whether these are empty, and the quick JIT inlines no call of an interface.
    private final LinkedHashMap<Integer, Runnable> byObject = new LinkedHashMap<>();
    private ArrayList<Runnable> waiting = new ArrayList<>();

    private int depth;

    Finalizers(Memory memory, Meter meter) {
        this.memory = memory;
        this.meter = meter;
    }

    /** A second finalizer for one object replaces the first. */
    public void register(int object, Runnable finalizer) {
        byObject.put(object, finalizer);
        memory.trace.show.label(object, "finalizer", "waiting");
    }

    public boolean has(int object) {
        return !byObject.isEmpty() && byObject.containsKey(object);
    }

    /** Those whose finalizers have yet to be called. */
    public Set<Integer> objects() {
        return Collections.unmodifiableSet(byObject.keySet());
    }

    /** Calls an object's finalizer, if it still has one. Only at a safe point. */
    public void call(int object) {
        Runnable finalizer = byObject.remove(object);
        due.remove(object);
        if (finalizer != null) {
            memory.trace.show.label(object, "finalizer", "called");
            memory.trace.step(CALLED, object);
            finalizer.run();
        }
    }

    /** Puts off work that may call finalizers until the next safe point. */
    public void later(Runnable work) {
        waiting.add(work);
    }

    public boolean areWaiting() {
        return !waiting.isEmpty() && depth < DEEPEST;
    }

    /** A safe point. Those inside a finalizer run only what that finalizer has set off. */
    public void runWaiting() {
        while (areWaiting()) {
            List<Runnable> batch = waiting;
            waiting = new ArrayList<>();
            depth++;
            batch.forEach(Runnable::run);
            depth--;
        }
    }

    void keepThoseDue(References.Trace trace) {
        for (int object : due) {
            meter.operations++;
            if (!trace.survives(object)) {
                memory.trace.step(DUE, object);
                trace.keep(object);
            }
        }
    }

    /** All are found before any is kept, or one that another reaches would pass for live. Says if there were any. */
    boolean findDue(References.Trace trace) {
        int before = due.size();
        meter.operations += byObject.size();
        for (int object : byObject.keySet()) {
            if (!trace.survives(object) && due.add(object)) {
                memory.trace.show.label(object, "finalizer", "due");
                long handle = memory.weakHandle(object);
                later(() -> callIfDue(memory.byHandle(handle)));
            }
        }
        keepThoseDue(trace);
        return due.size() > before;
    }

    private void callIfDue(int object) {
        if (object != NONE && due.contains(object)) {
            call(object);
        }
    }

    void reclaimed(int object) {
        if (has(object)) {
            throw new IllegalStateException(memory.id(object) + " was freed before its finalizer was called");
        }
    }
}
