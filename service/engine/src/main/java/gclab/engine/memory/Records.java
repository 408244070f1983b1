package gclab.engine.memory;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import gclab.engine.model.LimitExceeded;
import gclab.engine.model.Limits;
import gclab.engine.model.Value;
import java.util.Arrays;

/**
 * The contents of the objects, in one array of words: a header and the fields for each. An object is an int, the
 * place of its record, so what it costs to hold does not depend on its simulated size or address.
 */
public abstract sealed class Records implements ObjectList.Links permits Memory {
    /** No object. */
    public static final int NONE = 0;

    private static final int REFERENCE = 0;
    private static final int SIZE = 1;
    private static final int SERIAL_AND_FIELD_COUNT = 2;
    private static final int SITE_AND_LINE = 3;
    private static final int NUMBER = 4;
    private static final int CURSOR_AND_BITS = 5;
    private static final int LINK = 6;
    private static final int HEADER = 7;

    private static final int STATE_SHIFT = 0;
    private static final int GENERATION_SHIFT = 8;
    private static final int AGE_SHIFT = 16;
    private static final long DEAD = 1L << 31;
    private static final int EXACT_CAPACITIES = 16;

    /** Spares are sorted after a collection that freed so many that a pass over the array costs little beside it. */
    private static final int FEWEST_TO_SORT = 4096;

    private static final int WORDS_FOR_A_DROP = 4 * HEADER;

    private final Limits limits;
    private final int[] spareByCapacity = new int[EXACT_CAPACITIES + 1];
    private final IntIntHashMap spareLarge = new IntIntHashMap();
    private long[] words = new long[1024];
    private int end = 1;
    private int objects;
    private long fields;
    private int droppedInARow;

    Records(Limits limits) {
        this.limits = limits;
    }

    /** Whether one more such object is within the limits. */
    public final boolean canHold(long fieldCount) {
        boolean arrayIsFull = end > (long) HEADER * limits.objects() + 2L * limits.fields();
        return objects < limits.objects() && fieldCount <= limits.fields() - fields && !arrayIsFull;
    }

    /** The limit that stops it holding one more. */
    public final LimitExceeded limitReached() {
        return objects >= limits.objects()
                ? new LimitExceeded("objects", limits.objects(), "objects in the heap at once")
                : new LimitExceeded("fields", limits.fields(), "fields in the heap at once");
    }

    final int newRecord(int serial, int site, int line, long number, long size, int fieldCount) {
        if (droppedInARow > FEWEST_TO_SORT && droppedInARow > end / WORDS_FOR_A_DROP) {
            sortSpares();
        }
        droppedInARow = 0;
        int object = reuse(capacityFor(fieldCount));
        words[object + SIZE] = size;
        words[object + SERIAL_AND_FIELD_COUNT] = (long) serial << 32 | fieldCount;
        words[object + SITE_AND_LINE] = (long) site << 32 | line;
        words[object + NUMBER] = number;
        words[object + CURSOR_AND_BITS] = 0;
        words[object + LINK] = 0;
        for (int field = 0; field < fieldCount; field++) {
            words[object + HEADER + field] = Value.NULL;
        }
        objects++;
        fields += fieldCount;
        return object;
    }

    private int reuse(int capacity) {
        int object = capacity <= EXACT_CAPACITIES ? spareByCapacity[capacity] : spareLarge.get(capacity);
        if (object != NONE) {
            setSpare(capacity, (int) link(object));
            return object;
        }
        object = end;
        end += HEADER + capacity;
        if (end > words.length) {
            words = Arrays.copyOf(words, end + end / 2);
        }
        return object;
    }

    /** Its id and fields stay readable until the next allocation, for the step that tells of its end. */
    final void dropRecord(int object) {
        words[object + CURSOR_AND_BITS] |= DEAD;
        addSpare(object);
        droppedInARow++;
        objects--;
        fields -= fieldCount(object);
    }

    /** Objects that are made one after another then lie side by side, which the processor's cache rewards. */
    private void sortSpares() {
        Arrays.fill(spareByCapacity, NONE);
        spareLarge.clear();
        for (int object = 1; object < end; object += HEADER + capacityFor(fieldCount(object))) {
            if (isDead(object)) {
                addSpare(object);
            }
        }
    }

    private void addSpare(int object) {
        int capacity = capacityFor(fieldCount(object));
        setLink(object, capacity <= EXACT_CAPACITIES ? spareByCapacity[capacity] : spareLarge.get(capacity));
        setSpare(capacity, object);
    }

    private void setSpare(int capacity, int object) {
        if (capacity <= EXACT_CAPACITIES) {
            spareByCapacity[capacity] = object;
        } else {
            spareLarge.put(capacity, object);
        }
    }

    /** Large records come in few capacities, so that they can be reused. */
    private static int capacityFor(int fieldCount) {
        int grain = fieldCount <= EXACT_CAPACITIES ? 1 : Integer.highestOneBit(fieldCount) >> 2;
        return (fieldCount + grain - 1) & -grain;
    }

    /** Every object, in no order that means anything. It is for reports: collectors find objects by address. */
    public final int[] allObjects() {
        IntArrayList all = new IntArrayList(objects);
        for (int object = 1; object < end; object += HEADER + capacityFor(fieldCount(object))) {
            if (!isDead(object)) {
                all.add(object);
            }
        }
        return all.toArray();
    }

    /** A token that names this object and no later one that takes its record. */
    public final long weakHandle(int object) {
        return (long) serial(object) << 32 | object;
    }

    /** The object of a weak handle, or {@link #NONE} if it has been reclaimed. */
    public final int byHandle(long handle) {
        int object = (int) handle;
        return object != NONE && !isDead(object) && weakHandle(object) == handle ? object : NONE;
    }

    public final boolean isDead(int object) {
        return (words[object + CURSOR_AND_BITS] & DEAD) != 0;
    }

    /** The value that refers to the object where it is now. */
    public final long reference(int object) {
        return words[object + REFERENCE];
    }

    final void setReference(int object, long reference) {
        words[object + REFERENCE] = reference;
    }

    public final long address(int object) {
        return Value.address(reference(object));
    }

    public final long size(int object) {
        return words[object + SIZE];
    }

    /** Counts objects from 1 in the order they were made, the layout's first. */
    public final int serial(int object) {
        return (int) (words[object + SERIAL_AND_FIELD_COUNT] >>> 32);
    }

    public final int fieldCount(int object) {
        return (int) words[object + SERIAL_AND_FIELD_COUNT];
    }

    public final int site(int object) {
        return (int) (words[object + SITE_AND_LINE] >>> 32);
    }

    /** The line that allocated it; 0 for the layout. */
    public final int line(int object) {
        return (int) words[object + SITE_AND_LINE];
    }

    final long number(int object) {
        return words[object + NUMBER];
    }

    public final long field(int object, int field) {
        return words[object + HEADER + field];
    }

    final void setField(int object, int field, long value) {
        words[object + HEADER + field] = value;
    }

    /** A header word for the collector's own use: a count, an owner, the links of a list. */
    @Override
    public final long link(int object) {
        return words[object + LINK];
    }

    @Override
    public final void setLink(int object, long link) {
        words[object + LINK] = link;
    }

    /** A header int for the collector's own use, mostly for how far a scan has come. */
    public final int cursor(int object) {
        return (int) (words[object + CURSOR_AND_BITS] >>> 32);
    }

    public final void setCursor(int object, int cursor) {
        words[object + CURSOR_AND_BITS] = (long) cursor << 32 | (words[object + CURSOR_AND_BITS] & 0xFFFFFFFFL);
    }

    public final State state(int object) {
        return State.of(byteAt(object, STATE_SHIFT));
    }

    public final boolean isUnreached(int object) {
        return byteAt(object, STATE_SHIFT) == State.UNREACHED.code;
    }

    final void storeState(int object, State state) {
        setByte(object, STATE_SHIFT, state.code);
    }

    public final int generation(int object) {
        return byteAt(object, GENERATION_SHIFT);
    }

    public final void setGeneration(int object, int generation) {
        setByte(object, GENERATION_SHIFT, generation);
    }

    public final int age(int object) {
        return byteAt(object, AGE_SHIFT);
    }

    final void storeAge(int object, int age) {
        setByte(object, AGE_SHIFT, age);
    }

    public final boolean has(int object, Flag flag) {
        return (words[object + CURSOR_AND_BITS] & flag.bit) != 0;
    }

    public final void set(int object, Flag flag, boolean on) {
        long bits = words[object + CURSOR_AND_BITS];
        words[object + CURSOR_AND_BITS] = on ? bits | flag.bit : bits & ~flag.bit;
    }

    private int byteAt(int object, int shift) {
        return (int) (words[object + CURSOR_AND_BITS] >>> shift) & 0xFF;
    }

    private void setByte(int object, int shift, long value) {
        words[object + CURSOR_AND_BITS] = (words[object + CURSOR_AND_BITS] & ~(0xFFL << shift)) | value << shift;
    }
}
