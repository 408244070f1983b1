package gclab.engine.trace;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;

/**
 * Gives each of some ascending serials the next slot, and finds it again. It takes only a bit for each serial, in pages
 * of 64, and so stays in the processor's cache.
 */
final class SerialIndex {
    private static final int PAGE_BITS = 6;

    private final IntIntHashMap pages = new IntIntHashMap();
    private long[] serialsInPage = new long[4];
    private int[] firstSlotOfPage = new int[4];
    private int pageCount;
    private int size;
    private int lastSerial;

    /** A step mostly names one object several times over. */
    private int lastFound;

    private int lastSlot = -1;

    /** The serial must be greater than all before it. */
    void add(int serial) {
        if (size == 0 || serial >> PAGE_BITS != lastSerial >> PAGE_BITS) {
            if (pageCount == serialsInPage.length) {
                serialsInPage = Arrays.copyOf(serialsInPage, 2 * pageCount);
                firstSlotOfPage = Arrays.copyOf(firstSlotOfPage, 2 * pageCount);
            }
            pages.put(serial >> PAGE_BITS, pageCount);
            firstSlotOfPage[pageCount++] = size;
        }
        serialsInPage[pageCount - 1] |= bitOf(serial);
        lastSerial = serial;
        lastFound = serial;
        lastSlot = size++;
    }

    /** Gives -1 for a serial that was never added. */
    int find(int serial) {
        if (serial != lastFound) {
            int page = pages.getOrDefault(serial >> PAGE_BITS, -1);
            long serials = page < 0 ? 0 : serialsInPage[page];
            lastFound = serial;
            lastSlot = (serials & bitOf(serial)) == 0
                    ? -1
                    : firstSlotOfPage[page] + Long.bitCount(serials & bitOf(serial) - 1);
        }
        return lastSlot;
    }

    private static long bitOf(int serial) {
        return 1L << (serial & Long.SIZE - 1);
    }
}
