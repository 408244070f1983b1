package gclab.engine.trace;

import gclab.engine.model.Value;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes changes and steps as bytes: {@link #op}, then its operands in order.
 *
 * <p>A number is stored as its distance from the last one in the same place, and an object as its distance from
 * the last object, so that loops become repeats, which compress.
 */
public final class Encoder {
    static final int NULL = 0;
    static final int INTEGER = 1;
    static final int REFERENCE = 2;
    static final int REFERENCE_ELSEWHERE = 3;
    static final int DANGLING = 4;

    private byte[] bytes = new byte[1024];
    private int length;
    private long[] previous = new long[(Op.FIRST_STEP_CODE + 16) * Op.MOST_OPERANDS];
    private int place;
    private int lastObject;
    private int objectBefore;
    private final Map<String, Integer> texts = new HashMap<>();
    private final Map<List<@Nullable String>, Integer> shapes = new HashMap<>();
    private final IdentityHashMap<Cue, Integer> cues = new IdentityHashMap<>();

    Encoder() {}

    public Encoder op(Op op) {
        return code(op.code);
    }

    /** Begins a step, which ends the changes before it. The sentence's blanks follow as operands. */
    Encoder step(Cue cue, Listing listing) {
        Integer number = cues.get(cue);
        if (number == null) {
            op(Op.CUE).text(cue.kind.jsonName()).number(listing.lineOf(cue)).text(cue.sentence.template);
            number = cues.size();
            cues.put(cue, number);
            if (previous.length < (Op.FIRST_STEP_CODE + cues.size()) * Op.MOST_OPERANDS) {
                previous = Arrays.copyOf(previous, 2 * previous.length);
            }
        }
        return code(Op.FIRST_STEP_CODE + number);
    }

    private Encoder code(int code) {
        place = code * Op.MOST_OPERANDS;
        unsigned(code);
        return this;
    }

    public Encoder number(long number) {
        unsigned(zigzag(number - previous[place]));
        previous[place++] = number;
        return this;
    }

    public Encoder flag(boolean flag) {
        unsigned(flag ? 1 : 0);
        return this;
    }

    public Encoder object(int serial) {
        if (serial == lastObject) {
            unsigned(0);
            return this;
        }
        unsigned(serial == objectBefore ? 1 : 2 + zigzag((long) serial - lastObject));
        objectBefore = lastObject;
        lastObject = serial;
        return this;
    }

    public Encoder text(@Nullable String text) {
        Integer known = text == null ? null : texts.get(text);
        if (text == null || known != null) {
            unsigned(known == null ? 0 : known);
            return this;
        }
        texts.put(text, texts.size() + 2);
        unsigned(1);
        unsigned(text.length());
        // Code units rather than UTF-8, so that an id with a lone surrogate comes back unchanged.
        for (int i = 0; i < text.length(); i++) {
            unsigned(text.charAt(i));
        }
        return this;
    }

    public Encoder names(List<@Nullable String> names) {
        Integer known = shapes.get(names);
        unsigned(known == null ? 0 : known);
        if (known == null) {
            shapes.put(names, shapes.size() + 1);
            unsigned(names.size());
            for (String name : names) {
                text(name);
            }
        }
        return this;
    }

    /** Null or an integer. */
    public Encoder data(long value) {
        if (value == Value.NULL) {
            unsigned(NULL);
            place++;
            return this;
        }
        unsigned(INTEGER);
        return number(Value.integer(value));
    }

    /** A reference to where the object is now. */
    public Encoder reference(int serial) {
        unsigned(REFERENCE);
        place++;
        return object(serial);
    }

    /** A reference to an object that has left this address, or has not yet come to it. */
    public Encoder reference(int serial, long address) {
        unsigned(REFERENCE_ELSEWHERE);
        return object(serial).number(address);
    }

    public Encoder dangling(String id, long address) {
        unsigned(DANGLING);
        return text(id).number(address);
    }

    private static long zigzag(long n) {
        return n << 1 ^ n >> 63;
    }

    private void unsigned(long n) {
        if (length + 10 > bytes.length) {
            bytes = Arrays.copyOf(bytes, bytes.length * 2);
        }
        while ((n & ~0x7FL) != 0) {
            bytes[length++] = (byte) (n | 0x80);
            n >>>= 7;
        }
        bytes[length++] = (byte) n;
    }

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }
}
