package gclab.engine.trace;

import gclab.engine.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Encoder} wrote, and trusts none of it. Objects are looked up in the picture so far. */
final class Decoder {
    private static final int MOST_BYTES_A_NUMBER = 10;

    private final Content content;
    private final byte[] bytes;
    private final int end;
    private final ItemTable table;

    /** While skimming, this is told of each object's serial, and no object is looked up. */
    private final @Nullable IntConsumer skimmer;

    private int position;
    private int ready;
    private long[] previous = new long[(Op.FIRST_STEP_CODE + 16) * Op.MOST_OPERANDS];
    private int codes = Op.FIRST_STEP_CODE;
    private int place;
    private int lastObject;
    private int objectBefore;
    private final List<String> texts = new ArrayList<>();
    private final List<ItemTable.Shape> shapes = new ArrayList<>();

    Decoder(Content content, int from, ItemTable table, @Nullable IntConsumer skimmer) {
        this.skimmer = skimmer;
        this.content = content;
        this.bytes = content.bytes;
        this.position = from;
        this.end = content.length;
        this.table = table;
    }

    /** A decoder for what follows, which another encoder wrote. */
    Decoder afresh() {
        return new Decoder(content, position, table, skimmer);
    }

    boolean atEnd() {
        return position >= end;
    }

    int code() {
        int code = upTo(codes - 1);
        place = code * Op.MOST_OPERANDS;
        return code;
    }

    /** Makes the next step code valid. */
    void addCue() {
        if (previous.length < ++codes * Op.MOST_OPERANDS) {
            previous = Arrays.copyOf(previous, 2 * previous.length);
        }
    }

    /** Reads a change's operands. The commonest are spelt out, which is quicker than following their types. */
    void read(Op op, Operands into) {
        long[] numbers = into.numbers;
        if (op == Op.STATE) {
            numbers[0] = object();
            into.texts[1] = text();
        } else if (op == Op.WRITE) {
            numbers[0] = object();
            numbers[1] = number();
            value(into, 2);
            numbers[3] = upTo(1);
        } else if (op == Op.ALLOCATE) {
            numbers[0] = object();
            into.texts[1] = text();
            for (int i = 2; i < 6; i++) {
                numbers[i] = number();
            }
            into.shape = shape();
        } else {
            read(op.types, into);
        }
    }

    void read(Op.Type[] types, Operands into) {
        for (int i = 0; i < types.length; i++) {
            Op.Type type = types[i];
            if (type == Op.Type.NUMBER || type == Op.Type.OPTIONAL || type == Op.Type.WORD) {
                into.numbers[i] = number();
            } else if (type == Op.Type.OBJECT) {
                into.numbers[i] = object();
            } else if (type == Op.Type.TEXT) {
                into.texts[i] = text();
            } else if (type == Op.Type.VALUE) {
                value(into, i);
            } else if (type == Op.Type.FLAG) {
                into.numbers[i] = upTo(1);
            } else {
                into.shape = shape();
            }
        }
    }

    private void value(Operands into, int i) {
        int tag = upTo(Encoder.DANGLING);
        int target = FieldPool.NO_TARGET;
        if (tag == Encoder.NULL) {
            into.numbers[i] = Value.NULL;
            place++;
        } else if (tag == Encoder.INTEGER) {
            into.numbers[i] = Value.ofInteger(number());
        } else if (skimmer != null && tag != Encoder.DANGLING) {
            object();
            if (tag == Encoder.REFERENCE) {
                place++;
            } else {
                number();
            }
        } else if (tag == Encoder.REFERENCE) {
            target = object();
            into.numbers[i] = Value.ofAddress(table.addresses[table.slotOf(target)]);
            place++;
        } else if (tag == Encoder.REFERENCE_ELSEWHERE) {
            target = table.serials[table.slotOf(object())];
            into.numbers[i] = Value.ofAddress(number());
        } else {
            target = FieldPool.DANGLING;
            into.texts[i] = String.valueOf(text());
            into.numbers[i] = Value.ofAddress(number());
        }
        into.targets[i] = target;
    }

    private long number() {
        return previous[place++] += unzigzag(unsigned());
    }

    private int object() {
        long code = unsigned();
        if (code != 0) {
            int serial = code == 1 ? objectBefore : (int) (lastObject + unzigzag(code - 2));
            objectBefore = lastObject;
            lastObject = serial;
            if (skimmer != null) {
                skimmer.accept(serial);
            }
        }
        return lastObject;
    }

    private @Nullable String text() {
        int code = upTo(texts.size() + 1);
        return code > 1 ? texts.get(code - 2) : code == 1 ? newText() : null;
    }

    private String newText() {
        char[] units = new char[upTo(end - position)];
        for (int i = 0; i < units.length; i++) {
            units[i] = (char) upTo(Character.MAX_VALUE);
        }
        String text = new String(units);
        texts.add(text);
        return text;
    }

    private ItemTable.Shape shape() {
        int code = upTo(shapes.size());
        return code > 0 ? shapes.get(code - 1) : newShape();
    }

    private ItemTable.Shape newShape() {
        List<@Nullable String> names = new ArrayList<>();
        for (int left = upTo(end - position); left > 0; left--) {
            names.add(text());
        }
        shapes.add(new ItemTable.Shape(Collections.unmodifiableList(names)));
        return shapes.get(shapes.size() - 1);
    }

    private int upTo(int most) {
        long n = unsigned();
        CorruptTrace.unless(n >= 0 && n <= most, "a number is out of range");
        return (int) n;
    }

    private static long unzigzag(long n) {
        return n >>> 1 ^ -(n & 1);
    }

    private long unsigned() {
        return position < ready && bytes[position] >= 0 ? bytes[position++] : longUnsigned();
    }

    private long longUnsigned() {
        if (ready < end && position + MOST_BYTES_A_NUMBER > ready) {
            ready = content.await(position + MOST_BYTES_A_NUMBER);
        }
        long n = 0;
        for (int shift = 0; shift < Long.SIZE && position < end; shift += 7) {
            byte next = bytes[position++];
            n |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return n;
            }
        }
        throw new CorruptTrace("it ends inside a number");
    }
}
