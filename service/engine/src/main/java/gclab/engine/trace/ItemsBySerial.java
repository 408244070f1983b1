package gclab.engine.trace;

import com.carrotsearch.hppc.IntObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds a picture's items by serial. Neighbouring serials share a page, so the map of pages stays in the processor's
 * cache where a map of items would not.
 */
final class ItemsBySerial {
    private static final int PAGE_BITS = 5;
    private static final int SLOTS = 1 << PAGE_BITS;

    private static final class Page {
        final @Nullable Item[] items = new Item[SLOTS];
        int count;
    }

    private final IntObjectHashMap<Page> pages = new IntObjectHashMap<>();
    private @Nullable Page lastPage;
    private int lastKey;
    private int size;

    int size() {
        return size;
    }

    @Nullable
    Item get(int serial) {
        Page page = pageOf(serial);
        return page == null ? null : page.items[serial & SLOTS - 1];
    }

    /** False if its serial is taken. */
    boolean add(Item item) {
        Page page = pageOf(item.serial);
        if (page == null) {
            page = new Page();
            pages.put(item.serial >> PAGE_BITS, page);
        }
        if (page.items[item.serial & SLOTS - 1] != null) {
            return false;
        }
        page.items[item.serial & SLOTS - 1] = item;
        page.count++;
        size++;
        return true;
    }

    /** The item must be here. */
    void remove(Item item) {
        Page page = pages.get(item.serial >> PAGE_BITS);
        page.items[item.serial & SLOTS - 1] = null;
        size--;
        if (--page.count == 0) {
            pages.remove(item.serial >> PAGE_BITS);
            lastPage = null;
        }
    }

    private @Nullable Page pageOf(int serial) {
        if (lastPage == null || lastKey != serial >> PAGE_BITS) {
            lastKey = serial >> PAGE_BITS;
            lastPage = pages.get(lastKey);
        }
        return lastPage;
    }
}
