package gclab.engine.trace;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An object in a picture's table, as it is at the time of asking. */
final class Item {
    static final List<String> STATES = List.of("unreached", "unscanned", "scanned");

    /** The field is {@link Op#ABSENT} for a label on the whole object. */
    record LabelKey(long field, String name) {}

    final int serial;
    private final ItemTable table;

    /** Only of what a dangling reference means, which has no slot, and of which nothing but this is known. */
    private final @Nullable String goneId;

    private int slot;
    private int closingsAtSlot;

    Item(ItemTable table, int serial, int slot) {
        this(table, serial, slot, null);
    }

    private Item(ItemTable table, int serial, int slot, @Nullable String goneId) {
        this.table = table;
        this.serial = serial;
        this.slot = slot;
        this.goneId = goneId;
        this.closingsAtSlot = table.closings();
    }

    static Item gone(ItemTable table, String id) {
        return new Item(table, FieldPool.DANGLING, -1, id);
    }

    /** Tests for an id without putting together that of every item. */
    static Predicate<Item> withId(String id) {
        long sought = 0;
        for (int i = 0; i < id.length(); i++) {
            char each = id.charAt(i);
            sought = each >= '0' && each <= '9' ? sought * 10 + each - '0' : 0;
        }
        long number = sought;
        return item -> (item.number() == number || item.number() == Op.ABSENT)
                && item.id().equals(id);
    }

    /** Gives -1 for one that is {@link #gone}. */
    int slot() {
        if (closingsAtSlot != table.closings()) {
            closingsAtSlot = table.closings();
            slot = table.slotOfNamed(serial);
        }
        return slot;
    }

    boolean isFreed() {
        return goneId != null || !table.isAlive(slot());
    }

    String prefix() {
        return goneId != null ? goneId : table.prefixes[slot()];
    }

    long number() {
        return goneId != null ? Op.ABSENT : table.numbers[slot()];
    }

    String id() {
        return number() == Op.ABSENT ? prefix() : prefix() + number();
    }

    List<@Nullable String> names() {
        return table.shapes[slot()].names();
    }

    long address() {
        return table.addresses[slot()];
    }

    long size() {
        return table.sizes[slot()];
    }

    int state() {
        return table.states[slot()];
    }

    int fieldCount() {
        return table.fieldCounts[slot()];
    }

    boolean isReversed(int field) {
        return table.fields.isReversed(placeOf(field));
    }

    long value(int field) {
        return table.fields.value(placeOf(field));
    }

    @Nullable
    Item target(int field) {
        int target = table.fields.target(placeOf(field));
        if (target == FieldPool.DANGLING) {
            return gone(table, table.fields.danglingId(placeOf(field)));
        }
        return target == FieldPool.NO_TARGET ? null : table.named(target);
    }

    Cell field(int field) {
        return new Cell(field < names().size() ? names().get(field) : null, value(field), target(field));
    }

    private int placeOf(int field) {
        return table.firstFields[slot()] + field;
    }

    Map<LabelKey, String> labels() {
        return table.labels(slot());
    }

    /** In the order of their names. */
    void forEachAttribute(ObjLongConsumer<String> visit) {
        table.attributes.forEach((name, column) -> {
            if (column[slot()] != Op.ABSENT) {
                visit.accept(name, column[slot()]);
            }
        });
    }

    Map<String, Long> attributeMap() {
        Map<String, Long> map = new TreeMap<>();
        forEachAttribute(map::put);
        return map;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (goneId == null && other instanceof Item item && item.serial == serial);
    }

    @Override
    public int hashCode() {
        return serial;
    }
}
