package gclab.engine.trace;

import com.carrotsearch.hppc.IntObjectHashMap;
import gclab.engine.model.Value;
import java.util.Arrays;
import java.util.Objects;

/** The fields of all of a picture's objects, one after another. They lie in pages, so that growing copies nothing. */
final class FieldPool {
    /** A field's target is an object's serial, or one of these. */
    static final int NO_TARGET = 0;

    static final int DANGLING = -1;

    /** Set in the word of a reversed field, in the place of an epoch, which pictures have no use for. */
    private static final long REVERSED = 4;

    private static final int PAGE_BITS = 10;
    private static final int PAGE = 1 << PAGE_BITS;

    private long[][] words = new long[4][];
    private int[][] targets = new int[4][];
    private int pageCount;
    private int size;
    private final IntObjectHashMap<String> danglingIds = new IntObjectHashMap<>();

    int size() {
        return size;
    }

    /** Adds so many null fields, and gives the place of the first. */
    int extend(int count) {
        size += count;
        while (pageCount << PAGE_BITS < size) {
            if (pageCount == words.length) {
                words = Arrays.copyOf(words, 2 * pageCount);
                targets = Arrays.copyOf(targets, 2 * pageCount);
            }
            words[pageCount] = new long[PAGE];
            targets[pageCount++] = new int[PAGE];
        }
        return size - count;
    }

    void write(int at, long value, int target, boolean reversed) {
        words[at >> PAGE_BITS][at & PAGE - 1] = reversed && !Value.isInteger(value) ? value | REVERSED : value;
        targets[at >> PAGE_BITS][at & PAGE - 1] = target;
    }

    /** Says what a field whose target is {@link #DANGLING} once meant. */
    void nameDangling(int at, String id) {
        danglingIds.put(at, id);
    }

    String danglingId(int at) {
        return Objects.requireNonNull(danglingIds.get(at));
    }

    int target(int at) {
        return targets[at >> PAGE_BITS][at & PAGE - 1];
    }

    long value(int at) {
        return isReversed(at) ? word(at) & ~REVERSED : word(at);
    }

    boolean isReversed(int at) {
        return !Value.isInteger(word(at)) && (word(at) & REVERSED) != 0;
    }

    private long word(int at) {
        return words[at >> PAGE_BITS][at & PAGE - 1];
    }

    /** Copies some fields to an earlier place. */
    void slide(int from, int to, int count) {
        for (int i = 0; from != to && i < count; i++) {
            write(to + i, word(from + i), target(from + i), false);
            if (target(to + i) == DANGLING) {
                nameDangling(to + i, danglingId(from + i));
            }
        }
    }

    /** Keeps only the first so many fields. */
    void cut(int kept) {
        int pagesKept = (kept + PAGE - 1) >> PAGE_BITS;
        for (int at = kept; at < pagesKept << PAGE_BITS; at++) {
            write(at, Value.NULL, NO_TARGET, false);
        }
        Arrays.fill(words, pagesKept, pageCount, null);
        Arrays.fill(targets, pagesKept, pageCount, null);
        danglingIds.removeAll((int at) -> at >= kept);
        pageCount = pagesKept;
        size = kept;
    }
}
