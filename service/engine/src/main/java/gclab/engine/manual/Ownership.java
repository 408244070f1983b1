package gclab.engine.manual;

import static gclab.engine.memory.Memory.NONE;

import com.carrotsearch.hppc.IntStack;
import gclab.engine.alloc.ChunkSpace;
import gclab.engine.memory.Flag;
import gclab.engine.memory.Memory;
import gclab.engine.model.RunFailure;
import gclab.engine.option.Option;
import gclab.engine.trace.Cue;
import gclab.engine.world.RootWatcher;
import gclab.engine.world.World;
import java.util.List;

/**
 * Single ownership. The first variable to take an object owns it, and others borrow. A field takes it over from a
 * variable, but not from another field. When the owner lets go, the object dies, unless it is being passed on.
 */
public final class Ownership implements RootWatcher {
    /** Whether objects have owners. */
    public enum Rule {
        NONE,
        SINGLE
    }

    public static final Option<Rule> OPTION = Option.choice(
            "ownership",
            "Manual management",
            "Whether an object is freed when the one reference that owns it goes.",
            Rule.values(),
            "Only free and regions free objects.",
            "A field, or else the first variable to take it, owns an object. Two owning fields are an error.");

    public static final String LISTING = """
            when a reference to o is stored:
              in a field: it owns o; nothing else may
              in a variable: it owns o, if nothing does

            when o's owner is overwritten or goes:
              release(o), and then all that o owns @orphan
            """;

    private static final long NOBODY = 0;
    private static final Cue DIES =
            Cue.Kind.FREE.at("orphan", "{o} has no owner now, so its chunk of {n unit} at {n} is freed");

    // An object's link is its owner: negative for a variable, positive for a field. Its cursor counts temporaries.
    private final World world;
    private final Memory memory;
    private final ChunkSpace heap;
    private final IntStack orphans = new IntStack();

    public Ownership(World world, ChunkSpace heap) {
        this.world = world;
        this.memory = world.memory;
        this.heap = heap;
    }

    private static long ownerCode(int variable) {
        return -1L - variable;
    }

    private static long ownerCode(int holder, int field) {
        return (long) holder << 32 | field;
    }

    /** A region's objects have the region for their owner. */
    private int ownable(long value) {
        int object = memory.target(value);
        return object == NONE || memory.has(object, Flag.IN_REGION) ? NONE : object;
    }

    @Override
    public void hold(long reference) {
        int object = ownable(reference);
        if (object != NONE) {
            memory.setCursor(object, memory.cursor(object) + 1);
        }
    }

    @Override
    public void drop(long reference) {
        int object = ownable(reference);
        if (object != NONE) {
            memory.setCursor(object, memory.cursor(object) - 1);
            disown(reference, NOBODY);
            freeOrphans();
        }
    }

    @Override
    public void assigned(int variable, long old, long value) {
        disown(old, ownerCode(variable));
        freeOrphans();
        int object = ownable(value);
        if (object != NONE && memory.link(object) == NOBODY) {
            memory.setLink(object, ownerCode(variable));
        }
    }

    /** The old value goes first, so that a node can be unlinked by pointing past it. */
    public void written(int holder, int field, long old, long value) {
        disown(old, ownerCode(holder, field));
        freeOrphans();
        if (!memory.isDead(holder)) {
            adoptField(holder, field);
        }
    }

    public void adoptField(int holder, int field) {
        int object = ownable(memory.field(holder, field));
        if (object == NONE) {
            return;
        }
        long owner = memory.link(object);
        if (owner > 0) {
            throw new RunFailure(
                    RunFailure.Code.SECOND_OWNER,
                    memory.fieldPath(holder, field) + " cannot own " + memory.id(object) + ", because "
                            + memory.fieldPath((int) (owner >>> 32), (int) owner) + " already does.",
                    memory.line(object) == 0 ? List.of() : List.of(memory.line(object)));
        }
        memory.setLink(object, ownerCode(holder, field));
    }

    /** An object has just been freed some other way. */
    public void ownerDied(int holder) {
        disownFields(holder);
        freeOrphans();
    }

    private void disown(long value, long owner) {
        int object = ownable(value);
        if (object != NONE && memory.link(object) == owner) {
            memory.setLink(object, NOBODY);
            if (memory.cursor(object) == 0) {
                orphans.push(object);
            }
        }
    }

    private void disownFields(int holder) {
        for (int field = memory.fieldCount(holder) - 1; field >= 0; field--) {
            disown(memory.field(holder, field), ownerCode(holder, field));
        }
    }

    private void freeOrphans() {
        while (!orphans.isEmpty()) {
            int object = orphans.pop();
            world.meter.visitedChunk();
            heap.reclaim(object, DIES);
            disownFields(object);
        }
    }

    public void assignLayout(int[] objects) {
        for (int object : objects) {
            for (int field = 0; field < memory.fieldCount(object); field++) {
                adoptField(object, field);
            }
        }
        for (int root = 0; root < world.roots.count(); root++) {
            assigned(RootWatcher.global(root), 0, world.roots.get(root));
        }
        for (int object : objects) {
            disown(memory.reference(object), NOBODY);
            freeOrphans();
        }
    }
}
