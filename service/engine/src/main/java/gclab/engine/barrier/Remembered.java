package gclab.engine.barrier;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongHashSet;
import gclab.engine.memory.Flag;
import gclab.engine.memory.Memory;
import gclab.engine.model.Chunk;
import gclab.engine.model.Value;
import gclab.engine.option.Option;
import gclab.engine.option.Options;
import gclab.engine.trace.Bank;
import gclab.engine.trace.Cue;
import gclab.engine.world.World;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where older objects may refer to younger ones, so that a minor collection need not search the old generations. */
public final class Remembered {
    /** How such places are noted. */
    public enum Kind {
        SET,
        LIST,
        CARDS,
        NONE
    }

    public static final Option<Kind> KIND = Option.choice(
            "remembered",
            "Generations",
            "How stores from older objects to younger ones are noted.",
            Kind.values(),
            "The older object is listed once; a bit in its header says that it is.",
            "The older object is listed at every such store.",
            "Any store of a reference in an older object dirties the card on which that object begins.",
            "They are not, so a minor collection can lose a live object.");
    public static final Option<Long> CARD_SIZE = Option.integer(
                    "cardSize", "Generations", "The units that one card covers.", 16L, 1, 4096)
            .when(KIND, Kind.CARDS);

    private static final String CARD_TABLE = "Cards";
    private static final Cue LISTED =
            Cue.Kind.BARRIER.at("remember", "{f} points from an older object to the younger {v}, so it is remembered");
    private static final Cue DIRTIED =
            Cue.Kind.BARRIER.at("remember", "{f} is in an older object, so its card, at {n}, is dirtied");
    private static final Cue KEPT =
            Cue.Kind.BARRIER.at("re-remember", "{o} points to a younger object, so it is remembered");

    public static String listing(Options options) {
        String when = "when the program stores a reference to t in o:\n";
        return switch (options.get(KIND)) {
            case SET -> when + "  if o is older than t and its bit is clear:\n    set it; list o @remember\n";
            case LIST -> when + "  if o is older than t: list o @remember\n";
            case CARDS -> when + "  if o is not young: dirty its card @remember\n";
            case NONE -> "";
        };
    }

    private final World world;
    private final Memory memory;
    private final Kind kind;
    private final long cardSize;
    private final String name;
    private final IntArrayList listed = new IntArrayList();
    private final LongHashSet dirtyCards = new LongHashSet();
    private @Nullable Bank cardTable;

    public Remembered(World world) {
        this.world = world;
        this.memory = world.memory;
        this.kind = world.options.get(KIND);
        this.cardSize = world.options.get(CARD_SIZE);
        this.name = kind == Kind.CARDS ? "Dirty cards" : "Remembered";
    }

    /** Puts the card table in the picture, if there is one, beside the addresses where older objects can be. */
    public void showCardsOver(Chunk span) {
        if (kind == Kind.CARDS) {
            long first = span.address() - span.address() % cardSize;
            cardTable = Bank.of(
                    CARD_TABLE, first, (span.end() - first + cardSize - 1) / cardSize, cardSize, Bank.Style.TABLE);
            world.trace.show.bank(cardTable);
        }
    }

    public boolean isAbsent() {
        return kind == Kind.NONE;
    }

    /** The write barrier. */
    public void written(int object, int field, long value) {
        if (memory.generation(object) == 0 || !Value.isReference(value)) {
            return;
        }
        if ((kind == Kind.CARDS || isYounger(value, object)) && note(object)) {
            world.meter.barrierHits++;
            world.trace.step(
                    kind == Kind.CARDS ? DIRTIED : LISTED, object, field, kind == Kind.CARDS ? cardOf(object) : value);
        }
    }

    /** The barrier for the first fields of a new object, which may be born old. */
    public void born(int object, int fields) {
        for (int field = 0; field < fields; field++) {
            written(object, field, memory.field(object, field));
        }
    }

    /** Notes those of a layout's objects that need it. They must all have their generations. */
    public void adopt(int[] objects) {
        for (int object : objects) {
            noteIfNeeded(object);
        }
    }

    /** Notes an object if it refers to a younger one, as promotion can make it, and says whether that was new. */
    public boolean noteIfNeeded(int object) {
        for (int field = 0; memory.generation(object) > 0 && field < memory.fieldCount(object); field++) {
            if (isYounger(memory.field(object, field), object)) {
                return note(object);
            }
        }
        return false;
    }

    /** After a collection: remembers those of these objects that still need it. */
    public void keepThoseThatNeedIt(IntArrayList objects) {
        for (int i = 0; i < objects.size(); i++) {
            int object = objects.get(i);
            if (!memory.has(object, Flag.REMEMBERED) && noteIfNeeded(object)) {
                world.trace.step(KEPT, object);
            }
        }
    }

    private boolean isYounger(long value, int than) {
        int target = memory.target(value);
        return target != Memory.NONE && memory.generation(target) < memory.generation(than);
    }

    private boolean note(int object) {
        if (kind == Kind.CARDS) {
            boolean dirtied = dirtyCards.add(cardOf(object));
            if (dirtied) {
                world.trace.push(name, Value.ofInteger(cardOf(object)));
                if (cardTable != null) {
                    world.trace.show.cell(CARD_TABLE, cardOf(object), Value.ofInteger(1), "dirty");
                }
            }
            return dirtied;
        }
        if (kind == Kind.NONE || (kind == Kind.SET && memory.has(object, Flag.REMEMBERED))) {
            return false;
        }
        memory.set(object, Flag.REMEMBERED, true);
        listed.add(object);
        world.trace.push(name, memory.reference(object));
        return true;
    }

    private long cardOf(int object) {
        return memory.address(object) - memory.address(object) % cardSize;
    }

    /** The objects that a collection must look into: those listed, or all that begin on a dirty card. */
    public IntArrayList objects() {
        IntArrayList objects = new IntArrayList(listed);
        long[] cards = dirtyCards.toArray();
        Arrays.sort(cards);
        for (long card : cards) {
            world.meter.operations += cardSize >> 4;
            for (long address = card; address < card + cardSize; address++) {
                int object = memory.at(address);
                if (object != Memory.NONE && memory.generation(object) > 0) {
                    objects.add(object);
                }
            }
        }
        return objects;
    }

    public void clear() {
        for (int i = 0; i < listed.size(); i++) {
            memory.set(listed.get(i), Flag.REMEMBERED, false);
        }
        listed.elementsCount = 0;
        if (cardTable != null && !dirtyCards.isEmpty()) {
            world.trace.show.bank(cardTable);
        }
        dirtyCards.release();
        world.trace.clear(name);
    }
}
