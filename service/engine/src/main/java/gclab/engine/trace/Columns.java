package gclab.engine.trace;

import com.carrotsearch.hppc.LongArrayList;
import gclab.engine.model.Value;
import gclab.engine.result.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** Writes a state's objects as columns, which a browser parses several times faster than an object for each. */
final class Columns {
    private record Sparse(LongArrayList objects, LongArrayList values) {}

    private final List<Item> items;
    private final JsonGenerator out;

    /** The place among the ids of the object in each slot. */
    private final int[] places;

    /** The places of the dangling references' targets that have no slot, in the order of the fields. */
    private final ArrayDeque<Integer> placesOfGone = new ArrayDeque<>();

    Columns(ItemTable table, JsonGenerator out) {
        this.items = table.inOrder();
        this.places = new int[table.slotsUsed()];
        this.out = out;
    }

    void writeObjects() {
        Map<List<@Nullable String>, Integer> shapes = new LinkedHashMap<>();
        out.writeStartObject();
        out.writeNumberProperty("count", items.size());
        writeIds();
        column("addresses", items, item -> item.address());
        column("sizes", items, item -> item.size());
        column("states", items, item -> item.state());
        column("shapes", items, item -> shapes.computeIfAbsent(item.names(), names -> shapes.size()));
        Json.write("shapeNames", shapes.keySet(), out);
        column("fieldCounts", items, item -> item.fieldCount());
        writeFields();
        writeAttributes();
        out.writeEndObject();
    }

    /** Only after the objects, to whose columns the ghosts refer. */
    void writeGhosts(List<Ghosts.Ghost> ghosts) {
        out.writeStartObject();
        column("objects", ghosts, ghost -> places[ghost.of().slot()]);
        column("addresses", ghosts, Ghosts.Ghost::address);
        column("sizes", ghosts, Ghosts.Ghost::size);
        column("to", ghosts, Ghosts.Ghost::to);
        Json.write("forwardingIn", ghosts.isEmpty() ? null : ghosts.get(0).forwardingIn(), out);
        out.writeEndObject();
    }

    private void writeIds() {
        List<Item> named = new ArrayList<>(items);
        for (Item item : items) {
            for (int field = 0; field < item.fieldCount(); field++) {
                Item target = item.target(field);
                if (target != null && target.isFreed()) {
                    named.add(target);
                }
            }
        }
        out.writeArrayPropertyStart("ids");
        for (int i = 0; i < named.size(); i++) {
            int slot = named.get(i).slot();
            if (slot < 0) {
                placesOfGone.add(i);
            } else {
                places[slot] = i;
            }
            out.writeString(named.get(i).id());
        }
        out.writeEndArray();
    }

    private void writeFields() {
        out.writeArrayPropertyStart("fieldTargets");
        for (Item item : items) {
            for (int field = 0; field < item.fieldCount(); field++) {
                Item target = item.target(field);
                out.writeNumber(
                        target == null ? -1 : target.slot() < 0 ? placesOfGone.remove() : places[target.slot()]);
            }
        }
        out.writeEndArray();
        LongArrayList reversed = new LongArrayList();
        long position = 0;
        out.writeArrayPropertyStart("fieldValues");
        for (Item item : items) {
            for (int field = 0; field < item.fieldCount(); field++, position++) {
                long value = item.value(field);
                if (value == Value.NULL) {
                    out.writeNull();
                } else {
                    out.writeNumber(Value.isInteger(value) ? Value.integer(value) : Value.address(value));
                }
                if (item.isReversed(field)) {
                    reversed.add(position);
                }
            }
        }
        out.writeEndArray();
        numbers("reversed", reversed);
    }

    private void writeAttributes() {
        Map<String, Sparse> attributes = new TreeMap<>();
        for (Item item : items) {
            item.forEachAttribute((name, value) -> {
                Sparse sparse =
                        attributes.computeIfAbsent(name, fresh -> new Sparse(new LongArrayList(), new LongArrayList()));
                sparse.objects.add(places[item.slot()]);
                sparse.values.add(value);
            });
        }
        out.writeObjectPropertyStart("attributes");
        attributes.forEach((name, sparse) -> {
            out.writeObjectPropertyStart(name);
            numbers("objects", sparse.objects);
            numbers("values", sparse.values);
            out.writeEndObject();
        });
        out.writeEndObject();
    }

    private <T> void column(String name, List<T> rows, ToLongFunction<T> cell) {
        out.writeArrayPropertyStart(name);
        for (T row : rows) {
            out.writeNumber(cell.applyAsLong(row));
        }
        out.writeEndArray();
    }

    private void numbers(String name, LongArrayList numbers) {
        out.writeName(name);
        out.writeArray(numbers.buffer, 0, numbers.size());
    }
}
