package gclab.engine.trace;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.json.UTF8JsonGenerator;

/**
 * A column of numbers as one string: the differences between them, in the base-64 digits of source maps. A difference
 * of 0 is followed by how many more there are.
 */
final class PackedNumbers {
    /** Below this size a difference, doubled for its sign, is still exact in a reader's floating point. */
    static final long LIMIT = 1L << 51;

    private static final byte[] DIGITS =
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".getBytes(StandardCharsets.US_ASCII);
    private static final int MORE = 32;
    private static final int MOST_DIGITS = 13;

    private byte[] text = new byte[64];
    private int length;
    private long last;
    private long repeats;

    void add(long number) {
        if (number == last) {
            repeats++;
            return;
        }
        endRepeats();
        append(number - last);
        last = number;
    }

    void write(String name, JsonGenerator out) {
        endRepeats();
        out.writeName(name);
        if (out instanceof UTF8JsonGenerator) {
            // No digit needs an escape, so megabytes of them can be copied unread.
            out.writeRawUTF8String(text, 0, length);
        } else {
            out.writeString(new String(text, 0, length, StandardCharsets.US_ASCII));
        }
    }

    private void endRepeats() {
        if (repeats > 0) {
            append(0);
            append(repeats - 1);
            repeats = 0;
        }
    }

    private void append(long signed) {
        if (length + MOST_DIGITS > text.length) {
            text = Arrays.copyOf(text, text.length * 2);
        }
        long rest = signed < 0 ? -signed << 1 | 1 : signed << 1;
        for (; (rest & -MORE) != 0; rest >>>= 5) {
            text[length++] = DIGITS[(int) (rest & MORE - 1) | MORE];
        }
        text[length++] = DIGITS[(int) rest];
    }
}
