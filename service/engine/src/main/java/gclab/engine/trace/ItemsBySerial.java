package gclab.engine.trace;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntStack;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a picture's items, and their addresses, by serial.
 *
 * <p>A replay of a large heap spends most of its time waiting for memory. So neighbouring serials share a page of
 * slots, which keeps the map small enough for the processor's cache, and a reference is decoded without touching the
 * item that it means.
 */
final class ItemsBySerial {
    private static final int PAGE_BITS = 4;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int NO_PAGE = -PAGE;

    private final IntIntHashMap firstSlots = new IntIntHashMap();
    private final IntStack sparePages = new IntStack();
    private @Nullable Item[] items = new Item[PAGE];
    private long[] addresses = new long[PAGE];
    private int slotsTaken;
    private int size;

    int size() {
        return size;
    }

    /** Where an item is kept. It must be here. */
    int slotOf(int serial) {
        int slot = firstSlots.getOrDefault(serial >> PAGE_BITS, NO_PAGE) + (serial & PAGE - 1);
        CorruptTrace.unless(slot >= 0 && items[slot] != null, "no such object");
        return slot;
    }

    Item itemIn(int slot) {
        return Objects.requireNonNull(items[slot]);
    }

    long addressIn(int slot) {
        return addresses[slot];
    }

    void add(Item item) {
        int page = firstSlots.getOrDefault(item.serial >> PAGE_BITS, NO_PAGE);
        if (page == NO_PAGE) {
            page = sparePages.isEmpty() ? newPage() : sparePages.pop();
            firstSlots.put(item.serial >> PAGE_BITS, page);
        }
        int slot = page + (item.serial & PAGE - 1);
        CorruptTrace.unless(items[slot] == null, "an object is made twice");
        items[slot] = item;
        addresses[slot] = item.address;
        size++;
    }

    void move(Item item, long to) {
        item.address = to;
        addresses[slotOf(item.serial)] = to;
    }

    void remove(Item item) {
        int slot = slotOf(item.serial);
        items[slot] = null;
        size--;
        int page = slot & -PAGE;
        for (int each = page; each < page + PAGE; each++) {
            if (items[each] != null) {
                return;
            }
        }
        sparePages.push(firstSlots.remove(item.serial >> PAGE_BITS));
    }

    private int newPage() {
        if (slotsTaken == items.length) {
            items = Arrays.copyOf(items, 2 * slotsTaken);
            addresses = Arrays.copyOf(addresses, 2 * slotsTaken);
        }
        slotsTaken += PAGE;
        return slotsTaken - PAGE;
    }
}
