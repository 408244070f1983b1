package gclab.engine.garcosim;

import com.carrotsearch.hppc.IntStack;
import com.carrotsearch.hppc.LongIntHashMap;
import gclab.engine.model.Mutator;
import gclab.engine.model.Value;
import java.util.Arrays;

/** Objects that are each held by a root, as many times over as they were added. Roots are used again, not piled up. */
final class RootPool {
    /** Most lines add or remove a root, and a sparse table seldom has to probe twice. */
    private static final double LOAD = 0.25;

    private final Mutator mutator;
    private final String prefix;
    private final LongIntHashMap roots = new LongIntHashMap(1, LOAD);
    private final LongIntHashMap repeats = new LongIntHashMap();
    private final IntStack spare = new IntStack();

    /** Its roots are named by the prefix and a number. */
    RootPool(Mutator mutator, String prefix) {
        this.mutator = mutator;
        this.prefix = prefix;
    }

    /** Takes the object on top of the stack. One that is held already must then be removed once more. */
    void add(long object) {
        int index = roots.indexOf(object);
        if (index >= 0) {
            repeats.addTo(object, 1);
            mutator.pop();
            return;
        }
        int root = spare.isEmpty() ? mutator.addGlobal(prefix + roots.size()) : spare.pop();
        roots.indexInsert(index, object, root);
        mutator.storeGlobal(root);
    }

    /** Whether the object was held. */
    boolean remove(long object) {
        int index = roots.isEmpty() ? -1 : roots.indexOf(object);
        if (index < 0) {
            return false;
        }
        if (!repeats.isEmpty() && repeats.containsKey(object)) {
            if (repeats.addTo(object, -1) == 0) {
                repeats.remove(object);
            }
            return true;
        }
        int root = roots.indexRemove(index);
        spare.push(root);
        mutator.push(Value.NULL);
        mutator.storeGlobal(root);
        return true;
    }

    /** Gives up every root, in the order of the objects' numbers. */
    void clear() {
        long[] objects = roots.keys().toArray();
        repeats.clear();
        Arrays.sort(objects);
        for (long object : objects) {
            remove(object);
        }
    }
}
