package gclab.engine.trace;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Chooses as little of a picture as some steps need, if only the start of each list is to be looked at.
 *
 * <p>That is whatever the steps name, and the first entries that they leave in place. Whatever comes after those entries
 * can never be among the first, so an object there needs no fields, and is left out if nothing names it.
 */
final class Excerpt {
    /** One more than is shown, so that a list is still seen to be cut. */
    private static final int KEPT = Directory.EXCERPT_ENTRIES + 1;

    private final Picture picture;
    private final ItemTable items;

    /** These hold objects by their slots, and so only those that are there before the steps. */
    private final BitSet named = new BitSet();

    private final BitSet displaced = new BitSet();
    private final IntArrayList moved = new IntArrayList();
    private final LongArrayList movedTo = new LongArrayList();

    private final Set<ChunkLists.Link> namedChunks = new LinkedHashSet<>();
    private final LongHashSet clearedGroups = new LongHashSet();
    private final ObjectIntHashMap<String> removedFromList = new ObjectIntHashMap<>();

    private Excerpt(Picture picture) {
        this.picture = picture;
        this.items = picture.table;
    }

    /** A keyframe on which the steps can be played, or null if they leave too few objects in place. */
    static @Nullable Encoder keyframeFor(Encoder steps, Picture picture) {
        Excerpt excerpt = new Excerpt(picture);
        Steps.skim(new Content(steps.bytes(), steps.length()), excerpt::name, excerpt::note);
        long horizon = excerpt.horizon();
        return horizon == Long.MAX_VALUE ? null : Keyframe.of(picture, excerpt.contents(horizon));
    }

    private void name(int serial) {
        int slot = items.findAlive(serial);
        if (slot >= 0) {
            named.set(slot);
        }
    }

    private void name(@Nullable Item item) {
        if (item != null && !item.isFreed()) {
            name(item.serial);
        }
    }

    private void note(Op op, Operands in) {
        long[] n = in.numbers;
        switch (op) {
            case COPY, MOVE, FREE -> displace(items.findAlive((int) n[0]), op == Op.FREE ? Long.MAX_VALUE : n[1]);
            case CHUNK_ADD -> nameChunk(n[0], n[3]);
            case CHUNK_RESIZE, CHUNK_REMOVE -> nameChunk(n[0], n[1]);
            case CHUNKS_CLEAR -> clearedGroups.add(n[0]);
            case LIST -> removedFromList.addTo(in.text(0), in.text(1).equals("push") ? 0 : 1);
            default -> {}
        }
    }

    private void displace(int slot, long to) {
        if (slot >= 0) {
            displaced.set(slot);
            moved.add(slot);
            movedTo.add(to);
        }
    }

    private void nameChunk(long group, long address) {
        ChunkLists.Link link = picture.free.find(group, address);
        if (link != null) {
            namedChunks.add(link);
        }
    }

    /** The address at or below which enough objects stay in place. Sorting them all would take far longer. */
    private long horizon() {
        long[] lowest = new long[4 * KEPT];
        int count = 0;
        long horizon = Long.MAX_VALUE;
        for (int slot = 0; slot < items.slotsUsed(); slot++) {
            if (items.addresses[slot] < horizon && items.isAlive(slot) && !displaced.get(slot)) {
                lowest[count++] = items.addresses[slot];
                if (count == lowest.length) {
                    Arrays.sort(lowest);
                    horizon = lowest[KEPT - 1];
                    count = KEPT;
                }
            }
        }
        Arrays.sort(lowest, 0, count);
        return count < KEPT ? Long.MAX_VALUE : lowest[KEPT - 1];
    }

    private Keyframe.Contents contents(long horizon) {
        BitSet inSight = new BitSet();
        for (int slot = 0; slot < items.slotsUsed(); slot++) {
            if (items.addresses[slot] <= horizon && items.isAlive(slot)) {
                inSight.set(slot);
            }
        }
        for (int move = 0; move < moved.size(); move++) {
            if (movedTo.get(move) <= horizon) {
                inSight.set(moved.get(move));
            }
        }
        named.or(inSight);
        List<Item> withFields = itemsIn(inSight);
        for (Item item : withFields) {
            for (int field = 0; field < item.fieldCount(); field++) {
                name(item.target(field));
            }
        }
        nameTargets(picture.globals);
        picture.threads.values().forEach(thread -> nameTargets(thread.slots()));

        List<Ghosts.Ghost> ghosts = picture.ghosts.stream().limit(KEPT).toList();
        ghosts.forEach(ghost -> name(ghost.of()));
        Map<String, List<Cell>> lists = new TreeMap<>();
        picture.lists.forEach((name, entries) -> lists.put(
                name, entries.stream().limit(KEPT + removedFromList.get(name)).toList()));
        lists.values().forEach(this::nameTargets);
        List<ChunkLists.Link> chunks = picture.free.excerpt(KEPT, namedChunks, clearedGroups::contains);
        return new Keyframe.Contents(itemsIn(named), withFields, ghosts, chunks, lists);
    }

    private void nameTargets(Collection<Cell> cells) {
        cells.forEach(cell -> name(cell.target()));
    }

    private List<Item> itemsIn(BitSet slots) {
        return slots.stream().mapToObj(items::itemIn).toList();
    }
}
