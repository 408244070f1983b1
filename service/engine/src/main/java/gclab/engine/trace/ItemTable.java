package gclab.engine.trace;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A picture's objects, oldest first, each in one slot of some columns.
 *
 * <p>With a Java object for each, a replay of a large heap would spend most of its time waiting for memory and for the
 * JVM's own collector. A freed object keeps its slot, for the sake of its id, until {@link #closeGaps} finds that
 * nothing names it.
 */
final class ItemTable {
    /** These follow {@link Item#STATES}. A freed object stays known until its step ends, since the sentence names it. */
    private static final byte JUST_FREED = 3;

    private static final byte FORGOTTEN = 4;

    private static final int MOST_ATTRIBUTES = 16;
    private static final int LEAST_GAPS_CLOSED = 1 << 16;
    private static final int LEAST_FIELDS_RECLAIMED = 1 << 18;

    int[] serials;
    String[] prefixes;
    long[] numbers;
    Shape[] shapes;
    long[] addresses;
    long[] sizes;
    byte[] states;
    int[] firstFields;
    int[] fieldCounts;

    /** By name. An object that lacks one has {@link Op#ABSENT}. */
    final Map<String, long[]> attributes = new TreeMap<>();

    final FieldPool fields = new FieldPool();

    private final IntObjectHashMap<Map<Item.LabelKey, String>> labelsBySerial = new IntObjectHashMap<>();
    private final IntArrayList justFreed = new IntArrayList();
    private SerialIndex index = new SerialIndex();
    private int slotsUsed;
    private int lastSerial;
    private int size;
    private int liveFields;
    private int newGaps;
    private int closings;

    /** The names of an object's leading fields. */
    record Shape(List<@Nullable String> names) {
        static final Shape UNNAMED = new Shape(List.of());
    }

    ItemTable(int capacity) {
        serials = new int[capacity];
        prefixes = new String[capacity];
        numbers = new long[capacity];
        shapes = new Shape[capacity];
        addresses = new long[capacity];
        sizes = new long[capacity];
        states = new byte[capacity];
        firstFields = new int[capacity];
        fieldCounts = new int[capacity];
    }

    /** How many objects are alive. */
    int size() {
        return size;
    }

    int liveFields() {
        return liveFields;
    }

    int slotsUsed() {
        return slotsUsed;
    }

    /** How often the objects have changed their slots. */
    int closings() {
        return closings;
    }

    boolean isAlive(int slot) {
        return states[slot] < JUST_FREED;
    }

    /** The slot of an object that a change may name. */
    int slotOf(int serial) {
        int slot = index.find(serial);
        CorruptTrace.unless(slot >= 0 && states[slot] != FORGOTTEN, "no such object");
        return slot;
    }

    /** The slot of an object that is alive, or else -1. */
    int findAlive(int serial) {
        int slot = index.find(serial);
        return slot >= 0 && isAlive(slot) ? slot : -1;
    }

    /** The slot of an object that something in the picture names, which may have been freed long ago. */
    int slotOfNamed(int serial) {
        return index.find(serial);
    }

    Item named(int serial) {
        return new Item(this, serial, slotOfNamed(serial));
    }

    Item itemIn(int slot) {
        return new Item(this, serials[slot], slot);
    }

    /** The objects that are alive, in a new list. */
    List<Item> inOrder() {
        List<Item> items = new ArrayList<>(size);
        for (int slot = 0; slot < slotsUsed; slot++) {
            if (isAlive(slot)) {
                items.add(itemIn(slot));
            }
        }
        return items;
    }

    /** Gives the new object's slot, in which its address and size are still to be set. */
    int add(int serial, String prefix, long number, Shape shape, int fieldCount) {
        CorruptTrace.unless(serial > lastSerial, "an object is made out of turn");
        if (slotsUsed == serials.length) {
            grow(slotsUsed + slotsUsed / 2 + 16);
        }
        if (fields.size() - liveFields > LEAST_FIELDS_RECLAIMED + (liveFields + slotsUsed) / 4) {
            reclaimFields();
        }
        int slot = slotsUsed++;
        index.add(serial);
        lastSerial = serial;
        serials[slot] = serial;
        prefixes[slot] = prefix;
        numbers[slot] = number;
        shapes[slot] = shape;
        states[slot] = 0;
        firstFields[slot] = fields.extend(fieldCount);
        fieldCounts[slot] = fieldCount;
        liveFields += fieldCount;
        size++;
        return slot;
    }

    void setState(int slot, int state) {
        if (isAlive(slot)) {
            states[slot] = (byte) state;
        }
    }

    void setAttribute(int slot, String name, long value) {
        long[] column = attributes.get(name);
        if (column == null) {
            CorruptTrace.unless(attributes.size() < MOST_ATTRIBUTES, "too many attributes");
            column = absentFrom(0, new long[serials.length]);
            attributes.put(name, column);
        }
        column[slot] = value;
    }

    void label(int slot, long field, String name, @Nullable String text) {
        CorruptTrace.unless(field >= Op.ABSENT && field < fieldCounts[slot], "no such field");
        if (!labelsBySerial.containsKey(serials[slot])) {
            labelsBySerial.put(serials[slot], new LinkedHashMap<>(2));
        }
        labelsBySerial.get(serials[slot]).compute(new Item.LabelKey(field, name), (key, old) -> text);
    }

    boolean hasLabels() {
        return !labelsBySerial.isEmpty();
    }

    Map<Item.LabelKey, String> labels(int slot) {
        return labelsBySerial.getOrDefault(serials[slot], Map.of());
    }

    void free(int slot) {
        CorruptTrace.unless(isAlive(slot), "an object is freed twice");
        states[slot] = JUST_FREED;
        liveFields -= fieldCounts[slot];
        fieldCounts[slot] = 0;
        size--;
        justFreed.add(slot);
    }

    /** Forgets what the step has freed, and tells whether it is time to close the gaps. */
    boolean endStep() {
        if (justFreed.isEmpty()) {
            return false;
        }
        for (int i = 0; i < justFreed.size(); i++) {
            states[justFreed.get(i)] = FORGOTTEN;
            labelsBySerial.remove(serials[justFreed.get(i)]);
        }
        newGaps += justFreed.size();
        justFreed.clear();
        return newGaps > LEAST_GAPS_CLOSED + (slotsUsed + liveFields) / 4;
    }

    /** Drops the freed objects, but for those in the given slots and those that some field means. */
    void closeGaps(BitSet named) {
        reclaimFields();
        for (int at = 0; at < fields.size(); at++) {
            if (fields.target(at) > 0) {
                named.set(slotOfNamed(fields.target(at)));
            }
        }
        index = new SerialIndex();
        int kept = 0;
        for (int slot = 0; slot < slotsUsed; slot++) {
            if (isAlive(slot) || named.get(slot)) {
                index.add(serials[slot]);
                copy(slot, kept++);
            }
        }
        slotsUsed = kept;
        attributes.values().forEach(column -> absentFrom(slotsUsed, column));
        newGaps = 0;
        closings++;
    }

    private void reclaimFields() {
        int kept = 0;
        for (int slot = 0; slot < slotsUsed; slot++) {
            fields.slide(firstFields[slot], kept, fieldCounts[slot]);
            firstFields[slot] = kept;
            kept += fieldCounts[slot];
        }
        fields.cut(kept);
    }

    private void copy(int from, int to) {
        serials[to] = serials[from];
        prefixes[to] = prefixes[from];
        numbers[to] = numbers[from];
        shapes[to] = shapes[from];
        addresses[to] = addresses[from];
        sizes[to] = sizes[from];
        states[to] = states[from];
        firstFields[to] = firstFields[from];
        fieldCounts[to] = fieldCounts[from];
        for (long[] column : attributes.values()) {
            column[to] = column[from];
        }
    }

    private void grow(int capacity) {
        serials = Arrays.copyOf(serials, capacity);
        prefixes = Arrays.copyOf(prefixes, capacity);
        numbers = Arrays.copyOf(numbers, capacity);
        shapes = Arrays.copyOf(shapes, capacity);
        addresses = Arrays.copyOf(addresses, capacity);
        sizes = Arrays.copyOf(sizes, capacity);
        states = Arrays.copyOf(states, capacity);
        firstFields = Arrays.copyOf(firstFields, capacity);
        fieldCounts = Arrays.copyOf(fieldCounts, capacity);
        attributes.replaceAll((name, column) -> absentFrom(column.length, Arrays.copyOf(column, capacity)));
    }

    private static long[] absentFrom(int slot, long[] column) {
        Arrays.fill(column, slot, column.length, Op.ABSENT);
        return column;
    }
}
