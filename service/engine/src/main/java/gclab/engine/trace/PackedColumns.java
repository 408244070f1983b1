package gclab.engine.trace;

import gclab.engine.model.Value;
import gclab.engine.result.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** Writes the parts of a state that grow with the heap as {@link PackedNumbers}, in the form of docs/events.md. */
final class PackedColumns {
    private static final int NULL = 0;
    private static final int INTEGER = 1;
    private static final int LARGE_INTEGER = 2;
    private static final int REFERENCE = 3;
    private static final int REVERSED = 4;

    private final Picture picture;
    private final JsonGenerator out;

    private final ItemTable table;

    /** The slots of the objects, which have the first rows. */
    private final int[] slots;

    /** The freed ones that something still names, which have the rows after those. */
    private final List<Item> freed = new ArrayList<>();

    /** The row of each slot, or -1 while it has none. */
    private final int[] rows;

    PackedColumns(Picture picture, JsonGenerator out) {
        this.picture = picture;
        this.out = out;
        this.table = picture.table;
        this.slots = new int[table.size()];
        this.rows = new int[table.slotsUsed()];
        for (int slot = 0, row = 0; slot < rows.length; slot++) {
            rows[slot] = table.isAlive(slot) ? row : -1;
            if (table.isAlive(slot)) {
                slots[row++] = slot;
            }
        }
    }

    void write() {
        writeObjects();
        writeLabels();
        writeGhosts();
        writeFreeChunks();
        writeLists();
        writeIds();
        picture.banks.writeJson(out, this::writeCells);
    }

    private int rowOf(int slot) {
        if (rows[slot] < 0) {
            rows[slot] = addRow(table.itemIn(slot));
        }
        return rows[slot];
    }

    private int addRow(Item item) {
        freed.add(item);
        return slots.length + freed.size() - 1;
    }

    private void writeObjects() {
        out.writeObjectPropertyStart("objects");
        out.writeNumberProperty("count", slots.length);
        Numbering shapes = new Numbering();
        column("addresses", slot -> table.addresses[slot]);
        column("sizes", slot -> table.sizes[slot]);
        column("states", slot -> table.states[slot]);
        column("shapes", slot -> shapes.of(table.shapes[slot].names()));
        column("fieldCounts", slot -> table.fieldCounts[slot]);
        Json.write("shapeNames", shapes.all(), out);
        Values fields = new Values();
        for (int slot : slots) {
            for (int at = table.firstFields[slot], end = at + table.fieldCounts[slot]; at < end; at++) {
                fields.addField(at);
            }
        }
        fields.write("fields");
        out.writeObjectPropertyStart("attributes");
        table.attributes.forEach(this::writeAttribute);
        out.writeEndObject();
        out.writeEndObject();
    }

    private void column(String name, IntToLongFunction ofSlot) {
        PackedNumbers column = new PackedNumbers();
        for (int slot : slots) {
            column.add(ofSlot.applyAsLong(slot));
        }
        column.write(name, out);
    }

    private void writeAttribute(String name, long[] values) {
        PackedTable held = new PackedTable("objects", "values");
        for (int slot : slots) {
            if (values[slot] != Op.ABSENT) {
                held.add(rows[slot]).add(values[slot]);
            }
        }
        if (!held.isEmpty()) {
            out.writeObjectPropertyStart(name);
            held.write(out);
            out.writeEndObject();
        }
    }

    private void writeLabels() {
        PackedTable labels = new PackedTable("objects", "fields", "names", "texts");
        Numbering words = new Numbering();
        for (int row = 0; table.hasLabels() && row < slots.length; row++) {
            for (Map.Entry<Item.LabelKey, String> label :
                    table.labels(slots[row]).entrySet()) {
                labels.add(row).add(label.getKey().field());
                labels.add(words.of(label.getKey().name())).add(words.of(label.getValue()));
            }
        }
        out.writeObjectPropertyStart("labels");
        labels.write(out);
        Json.write("words", words.all(), out);
        out.writeEndObject();
    }

    private void writeCells(String bank) {
        PackedTable cells = new PackedTable("addresses", "kinds", "numbers", "texts", "steps");
        Numbering words = new Numbering();
        picture.banks.forEachCell(bank, (address, cell) -> {
            long word = cell.word();
            cells.add(address);
            if (!Value.isInteger(word)) {
                cells.add(Value.isReference(word) ? REFERENCE : NULL).add(Value.address(word));
            } else if (Math.abs(Value.integer(word)) < PackedNumbers.LIMIT) {
                cells.add(INTEGER).add(Value.integer(word));
            } else {
                cells.add(LARGE_INTEGER).add(words.of(Words.text(word)));
            }
            cells.add(words.of(cell.text())).add(cell.step());
        });
        out.writeObjectPropertyStart("cells");
        cells.write(out);
        Json.write("words", words.all(), out);
        out.writeEndObject();
    }

    private void writeGhosts() {
        PackedTable ghosts = new PackedTable("objects", "addresses", "sizes", "to");
        Ghosts all = picture.ghosts;
        for (int i = 0; i < all.size(); i++) {
            ghosts.add(rowOf(table.slotOfNamed(all.serials.get(i))));
            ghosts.add(all.addresses.get(i)).add(all.sizes.get(i)).add(all.movedTo.get(i));
        }
        out.writeObjectPropertyStart("ghosts");
        ghosts.write(out);
        Json.write(
                "forwardingIn",
                picture.ghosts.isEmpty() ? null : picture.ghosts.get(0).forwardingIn(),
                out);
        out.writeEndObject();
    }

    private void writeFreeChunks() {
        PackedTable chunks = new PackedTable("groups", "addresses", "sizes", "bins");
        Numbering bins = new Numbering();
        for (ChunkLists.Link link : picture.free.inOrder()) {
            chunks.add(link.group).add(link.address).add(link.size).add(bins.of(link.bin));
        }
        out.writeObjectPropertyStart("free");
        chunks.write(out);
        Json.write("binNames", bins.all(), out);
        out.writeEndObject();
    }

    private void writeLists() {
        out.writeObjectPropertyStart("lists");
        picture.lists.forEach((name, entries) -> {
            if (!entries.isEmpty()) {
                Values values = new Values();
                entries.forEach(values::addEntry);
                values.write(name);
            }
        });
        out.writeEndObject();
    }

    private void writeIds() {
        Ids ids = new Ids();
        for (int slot : slots) {
            ids.add(table.prefixes[slot], table.numbers[slot]);
        }
        freed.forEach(item -> ids.add(item.prefix(), item.number()));
        out.writeObjectPropertyStart("ids");
        ids.columns.write(out);
        Json.write("prefixTexts", ids.prefixes.all(), out);
        out.writeEndObject();
    }

    private static final class Ids {
        final PackedTable columns = new PackedTable("prefixes", "numbers");
        final Numbering prefixes = new Numbering();

        void add(String prefix, long number) {
            if (number >= Op.ABSENT && number < PackedNumbers.LIMIT) {
                columns.add(prefixes.of(prefix)).add(number);
            } else {
                columns.add(prefixes.of(prefix + number)).add(Op.ABSENT);
            }
        }
    }

    /** What some fields or entries hold. Each kind of value has columns of its own, where its like stand together. */
    private final class Values {
        private final PackedTable kinds = new PackedTable("kinds");
        private final PackedNumbers integers = new PackedNumbers();
        private final List<String> largeIntegers = new ArrayList<>();
        private final PackedNumbers targets = new PackedNumbers();
        private final PackedNumbers offsets = new PackedNumbers();

        void addField(int at) {
            FieldPool fields = table.fields;
            long value = fields.value(at);
            int target = fields.target(at);
            int kind;
            if (target == FieldPool.NO_TARGET) {
                kind = addDatum(value);
            } else if (target == FieldPool.DANGLING) {
                kind = addDangling(value, Item.gone(table, fields.danglingId(at)));
            } else {
                kind = addReference(value, table.slotOfNamed(target));
            }
            kinds.add(fields.isReversed(at) ? kind + REVERSED : kind);
        }

        void addEntry(Cell entry) {
            Item target = entry.target();
            if (target == null) {
                kinds.add(addDatum(entry.value()));
            } else if (target.slot() < 0) {
                kinds.add(addDangling(entry.value(), target));
            } else {
                kinds.add(addReference(entry.value(), target.slot()));
            }
        }

        private int addReference(long value, int slot) {
            targets.add(rowOf(slot));
            offsets.add(Value.address(value) - (table.isAlive(slot) ? table.addresses[slot] : 0));
            return REFERENCE;
        }

        private int addDangling(long value, Item gone) {
            targets.add(addRow(gone));
            offsets.add(Value.address(value));
            return REFERENCE;
        }

        private int addDatum(long value) {
            if (!Value.isInteger(value)) {
                return NULL;
            }
            if (Math.abs(Value.integer(value)) < PackedNumbers.LIMIT) {
                integers.add(Value.integer(value));
                return INTEGER;
            }
            largeIntegers.add(Long.toString(Value.integer(value)));
            return LARGE_INTEGER;
        }

        void write(String name) {
            out.writeObjectPropertyStart(name);
            kinds.write(out);
            integers.write("integers", out);
            Json.write("largeIntegers", largeIntegers, out);
            targets.write("targets", out);
            offsets.write("offsets", out);
            out.writeEndObject();
        }
    }

    /** Numbers things in the order in which they first come. The same one mostly comes many times in a row. */
    private static final class Numbering {
        private final Map<@Nullable Object, Integer> numbers = new LinkedHashMap<>();
        private @Nullable Object last;
        private int lastNumber = -1;

        int of(@Nullable Object thing) {
            if (lastNumber < 0 || !Objects.equals(thing, last)) {
                last = thing;
                lastNumber = numbers.computeIfAbsent(thing, fresh -> numbers.size());
            }
            return lastNumber;
        }

        Collection<?> all() {
            return numbers.keySet();
        }
    }
}
