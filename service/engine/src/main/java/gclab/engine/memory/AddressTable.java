package gclab.engine.memory;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;

/**
 * A map from addresses to ints, 0 where nothing is put: an array near the heap's base, and a hash table beyond.
 *
 * <p>The array has a place only for each multiple of the alignment that all addresses so far have shared, so that for
 * aligned objects it stays in the processor's cache.
 */
public final class AddressTable {
    private static final int PAGE_BITS = 10;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;
    private static final int MOST_ALIGNMENT_BITS = 8;
    private static final long NEAR = 1L << 25;
    private static final int[] UNTOUCHED = new int[1 << PAGE_BITS];

    private final long base;
    private final LongIntHashMap far = new LongIntHashMap();
    private int[][] pages = new int[0][];
    private int alignmentBits = MOST_ALIGNMENT_BITS;

    public AddressTable(long base) {
        this.base = base;
    }

    public int get(long address) {
        long place = (address - base) >>> alignmentBits;
        long page = place >>> PAGE_BITS;
        return page < pages.length && place << alignmentBits == address - base
                ? pages[(int) page][(int) place & PAGE_MASK]
                : far.get(address);
    }

    public void put(long address, int value) {
        long offset = address - base;
        if (offset >= 0 && offset < NEAR) {
            putNear((int) offset, value);
        } else if (value == 0) {
            far.remove(address);
        } else {
            far.put(address, value);
        }
    }

    private void putNear(int offset, int value) {
        if (offset >>> alignmentBits << alignmentBits != offset) {
            realign(Integer.numberOfTrailingZeros(offset));
        }
        int place = offset >>> alignmentBits;
        int page = place >>> PAGE_BITS;
        if (page >= pages.length || pages[page] == UNTOUCHED) {
            addPage(page);
        }
        pages[page][place & PAGE_MASK] = value;
    }

    private void addPage(int page) {
        if (page >= pages.length) {
            int known = pages.length;
            pages = Arrays.copyOf(pages, (int) Math.min(2L * page + 1, NEAR >>> alignmentBits >>> PAGE_BITS));
            Arrays.fill(pages, known, pages.length, UNTOUCHED);
        }
        pages[page] = new int[1 << PAGE_BITS];
    }

    private void realign(int bits) {
        int[][] old = pages;
        int oldBits = alignmentBits;
        pages = new int[0][];
        alignmentBits = bits;
        for (int page = 0; page < old.length; page++) {
            for (int i = 0; old[page] != UNTOUCHED && i <= PAGE_MASK; i++) {
                if (old[page][i] != 0) {
                    putNear((page << PAGE_BITS | i) << oldBits, old[page][i]);
                }
            }
        }
    }
}
