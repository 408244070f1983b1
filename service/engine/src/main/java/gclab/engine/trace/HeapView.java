package gclab.engine.trace;

import gclab.engine.model.Chunk;
import gclab.engine.model.Slot;
import gclab.engine.model.Value;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A picture as people and graders read it.
 *
 * @param objects by address
 * @param roots the variables, and the temporaries that hold a reference, which have no name
 * @param rootAddresses for each root, the address that it holds if it is a reference
 * @param lists work lists, whose entries are ids or integers
 */
public record HeapView(
        List<Entry> objects,
        List<Slot> roots,
        List<@Nullable Long> rootAddresses,
        List<Chunk> free,
        List<Space> spaces,
        List<Ghost> ghosts,
        Map<String, Long> pointers,
        Map<String, List<Object>> lists,
        @Nullable String phase,
        boolean truncated) {

    /**
     * An object.
     *
     * @param fieldAddresses for each field, the address that it holds if it is a reference
     * @param reversed the positions of the fields that pointer reversal has turned round
     */
    public record Entry(
            String id,
            long address,
            long size,
            String state,
            Map<String, Long> attributes,
            List<Slot> fields,
            List<@Nullable Long> fieldAddresses,
            List<Integer> reversed) {}

    /** A stretch of memory with a part to play. */
    public record Space(String name, long address, long size, String role) {}

    /** What a copy leaves behind. */
    public record Ghost(String id, long address, long size, long to, String forwardingIn) {
        static Ghost of(Ghosts.Ghost ghost) {
            return new Ghost(ghost.of().id(), ghost.address(), ghost.size(), ghost.to(), ghost.forwardingIn());
        }
    }

    static HeapView of(Picture picture, int limit, Function<Item, Entry> entry) {
        List<Item> items = picture.items();
        items.sort(Comparator.comparingLong(item -> item.address()));
        List<Cell> roots = new ArrayList<>(picture.globals);
        picture.threads.values().stream()
                .flatMap(thread -> thread.slots().stream())
                .filter(cell -> cell.name() != null || cell.target() != null)
                .forEach(roots::add);
        // A small heap keeps all its roots and chunks, however many they are.
        Cutter cutter = new Cutter(items.size() <= Math.min(limit, 1000) ? Math.max(limit, 100_000) : limit);
        Map<String, List<Object>> lists = new TreeMap<>();
        picture.lists.forEach((name, entries) -> {
            if (!entries.isEmpty()) {
                lists.put(name, cutter.cut(entries, cell -> {
                    Object plain = cell.plain();
                    return plain == null ? "null" : plain;
                }));
            }
        });
        return new HeapView(
                cutter.cut(items, entry),
                cutter.cut(roots, Cell::slot),
                addresses(cutter.cut(roots, root -> root)),
                cutter.cut(picture.free.inOrder(), link -> new Chunk(link.address, link.size)),
                cutter.cut(spacesOf(picture), space -> space),
                cutter.cut(picture.ghosts, Ghost::of),
                picture.pointers(),
                lists,
                picture.phase,
                cutter.truncated);
    }

    static List<Space> spacesOf(Picture picture) {
        return picture.spaces.values().stream()
                .sorted(Comparator.comparingLong(Space::address).thenComparingLong(space -> -space.size()))
                .toList();
    }

    /** An entry that keeps its fields as they are now. */
    static Entry entry(Item item) {
        Entry passing = passingEntry(item);
        return new Entry(
                passing.id,
                passing.address,
                passing.size,
                passing.state,
                passing.attributes,
                List.copyOf(passing.fields),
                new ArrayList<>(passing.fieldAddresses),
                passing.reversed);
    }

    /** An entry that reads its fields only when asked, so that a huge array takes no more memory. */
    static Entry passingEntry(Item item) {
        return new Entry(
                item.id(),
                item.address(),
                item.size(),
                Item.STATES.get(item.state()),
                item.attributeMap(),
                new FieldList<>(item, Cell::slot),
                new FieldList<>(item, HeapView::addressIn),
                IntStream.range(0, item.fieldCount())
                        .filter(item::isReversed)
                        .boxed()
                        .toList());
    }

    private static @Nullable Long addressIn(Cell cell) {
        return cell.target() == null ? null : Value.address(cell.value());
    }

    private static final class FieldList<T extends @Nullable Object> extends AbstractList<T> {
        private final Item item;
        private final Function<Cell, T> view;

        FieldList(Item item, Function<Cell, T> view) {
            this.item = item;
            this.view = view;
        }

        @Override
        public T get(int field) {
            return view.apply(item.field(field));
        }

        @Override
        public int size() {
            return item.fieldCount();
        }
    }

    private static List<@Nullable Long> addresses(List<Cell> cells) {
        List<@Nullable Long> addresses = new ArrayList<>();
        cells.forEach(cell -> addresses.add(addressIn(cell)));
        return addresses;
    }

    private static final class Cutter {
        private final int limit;
        private boolean truncated;

        Cutter(int limit) {
            this.limit = limit;
        }

        <T, R> List<R> cut(Collection<T> all, Function<T, R> view) {
            truncated |= all.size() > limit;
            return all.stream().limit(limit).map(view).toList();
        }
    }
}
