package gclab.engine.trace;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/** What a picture's copies have left behind, in columns, since there may be one for each object. */
final class Ghosts extends AbstractList<Ghosts.Ghost> implements RandomAccess {
    private static final int FEW = 4096;

    record Ghost(Item of, long address, long size, long to, String forwardingIn) {}

    final IntArrayList serials = new IntArrayList();
    final LongArrayList addresses = new LongArrayList();
    final LongArrayList sizes = new LongArrayList();
    final LongArrayList movedTo = new LongArrayList();
    private final List<String> forwardingIn = new ArrayList<>();
    private final ItemTable table;

    Ghosts(ItemTable table) {
        this.table = table;
    }

    void add(int slot, long address, long size, long to, String where) {
        if (serials.size() == FEW) {
            // A collection that has copied some objects will likely copy most, and growing by halves is slow.
            serials.ensureCapacity(table.size());
            List.of(addresses, sizes, movedTo).forEach(column -> column.ensureCapacity(table.size()));
        }
        serials.add(table.serials[slot]);
        addresses.add(address);
        sizes.add(size);
        movedTo.add(to);
        forwardingIn.add(where);
    }

    @Override
    public Ghost get(int i) {
        return new Ghost(
                table.named(serials.get(i)), addresses.get(i), sizes.get(i), movedTo.get(i), forwardingIn.get(i));
    }

    @Override
    public int size() {
        return serials.size();
    }

    @Override
    public void clear() {
        serials.elementsCount = 0;
        addresses.elementsCount = 0;
        sizes.elementsCount = 0;
        movedTo.elementsCount = 0;
        forwardingIn.clear();
    }
}
