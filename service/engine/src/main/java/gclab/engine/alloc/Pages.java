package gclab.engine.alloc;

import gclab.engine.measure.Locality;
import gclab.engine.model.Chunk;
import gclab.engine.trace.Cue;
import gclab.engine.world.World;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Pages that are each cut into equal chunks, with a bitmap of the free ones. Chunks are never split or merged. */
final class Pages implements Allocator {
    static final String LISTING = """
            allocate(n):
              if n is over half a page: take whole pages @large
              round n up to a power of two
              if no page of that size has a free chunk:
                take a page from Free and cut it up @new-page
                if there is none: no room @no-room
              take the page's lowest free chunk @search
            """;

    private static final Cue LARGE =
            Cue.Kind.VISIT.at("large", "A request for {n} is over half a page, so it takes {n whole page} at {n}");
    private static final Cue NEW_PAGE = Cue.Kind.VISIT.at(
            "new-page", "No page has a free chunk of size {n}, so the page at {n} is cut into {n chunk}");
    private static final Cue FOUND =
            Cue.Kind.VISIT.at("search", "The bitmap of the page at {n} shows a free chunk of size {n} at {n}");
    private static final Cue MISSED =
            Cue.Kind.VISIT.at("no-room", "There is no free stretch of {n unit} for new pages");

    private final class Page {
        final long address;
        final long chunkSize;
        final int chunks;
        final BitSet free = new BitSet();
        final ChunkTrace trace;
        int inUse;

        Page(long address, long chunkSize) {
            this.address = address;
            this.chunkSize = chunkSize;
            this.chunks = (int) (pageSize / chunkSize);
            this.trace = ChunkTrace.ofPart(world.trace, address);
        }

        long chunk(int bit) {
            return address + bit * chunkSize;
        }

        void setFree(int bit) {
            free.set(bit);
            freeInPages += chunkSize;
            if (world.trace.on) {
                int before = free.previousSetBit(bit - 1);
                trace.added(chunk(bit), chunkSize, before < 0 ? ChunkTrace.FIRST : chunk(before), name());
            }
        }

        void forEachFree(Consumer<Chunk> action) {
            free.stream().forEach(bit -> action.accept(new Chunk(chunk(bit), chunkSize)));
        }

        /** What is left when the page's size is no multiple of the chunks'. */
        Chunk tail() {
            return new Chunk(chunk(chunks), pageSize % chunkSize);
        }

        String name() {
            return "page " + address;
        }
    }

    private final World world;
    private final long pageSize;
    private final FreeList pool;
    private final TreeMap<Long, Page> pages = new TreeMap<>();
    private final Map<Long, TreeMap<Long, Page>> withRoom = new HashMap<>();
    private long freeInPages;
    private long tails;

    Pages(World world, ChunkTrace trace, List<Chunk> free) {
        this.world = world;
        this.pageSize = world.options.get(Locality.PAGE_SIZE);
        this.pool = new FreeList(trace, FreeOrder.ADDRESS, true);
        pool.begin(free);
    }

    @Override
    public long take(long size) {
        world.search.lookedAt(1);
        long chunkSize = size == 1 ? 1 : Long.highestOneBit(Math.min(size, pageSize) - 1) * 2;
        if (chunkSize > pageSize / 2) {
            return takeWholePages(size);
        }
        NavigableMap<Long, Page> open = pagesWithRoom(chunkSize);
        if (open.isEmpty() && !cutNewPage(chunkSize)) {
            return Space.NO_ROOM;
        }
        Page page = open.firstEntry().getValue();
        int bit = page.free.nextSetBit(0);
        world.trace.step(FOUND, page.address, chunkSize, page.chunk(bit));
        page.free.clear(bit);
        page.trace.removed(page.chunk(bit));
        freeInPages -= chunkSize;
        if (++page.inUse == page.chunks) {
            open.remove(page.address);
        }
        world.search.took(page.chunk(bit), chunkSize, chunkSize);
        return page.chunk(bit);
    }

    private NavigableMap<Long, Page> pagesWithRoom(long chunkSize) {
        return withRoom.computeIfAbsent(chunkSize, size -> new TreeMap<>());
    }

    private long takeWholePages(long size) {
        long units = (size + pageSize - 1) / pageSize * pageSize;
        Hole hole = pool.holes.first(units);
        if (hole == null) {
            world.trace.step(MISSED, units);
            return Space.NO_ROOM;
        }
        world.trace.step(LARGE, size, units / pageSize, hole.address);
        world.search.took(hole.address, hole.size, units);
        return pool.carve(hole, units, false);
    }

    private boolean cutNewPage(long chunkSize) {
        Hole hole = pool.holes.first(pageSize);
        if (hole == null) {
            world.trace.step(MISSED, pageSize);
            return false;
        }
        Page page = new Page(pool.carve(hole, pageSize, false), chunkSize);
        pages.put(page.address, page);
        pagesWithRoom(chunkSize).put(page.address, page);
        tails += page.tail().size();
        world.meter.operations += page.chunks >> 3;
        for (int bit = 0; bit < page.chunks; bit++) {
            page.setFree(bit);
        }
        world.trace.space(page.name(), page.address, pageSize, "page");
        world.trace.step(NEW_PAGE, chunkSize, page.address, page.chunks);
        return true;
    }

    @Override
    public long release(long address, long size) {
        Map.Entry<Long, Page> below = pages.floorEntry(address);
        if (below == null || address >= below.getKey() + pageSize) {
            return pool.release(address, size).size;
        }
        Page page = below.getValue();
        page.setFree((int) ((address - page.address) / page.chunkSize));
        if (page.inUse-- == page.chunks) {
            pagesWithRoom(page.chunkSize).put(page.address, page);
        }
        return page.inUse > 0 ? size : giveBack(page);
    }

    private long giveBack(Page page) {
        pages.remove(page.address);
        pagesWithRoom(page.chunkSize).remove(page.address);
        freeInPages -= page.chunks * page.chunkSize;
        tails -= page.tail().size();
        page.trace.cleared();
        world.trace.removeSpace(page.name());
        return pool.release(page.address, pageSize).size;
    }

    @Override
    public void beginSweep(Consumer<Chunk> unlisted, Consumer<Chunk> passedOver) {
        pool.clear(unlisted);
        for (Page page : pages.values()) {
            page.forEachFree(passedOver);
            passedOver.accept(page.tail());
        }
    }

    @Override
    public long freeUnits() {
        return pool.units() + freeInPages;
    }

    @Override
    public long idleUnits() {
        return tails;
    }

    @Override
    public void forEachFree(Consumer<Chunk> action) {
        pool.forEach(action);
        pages.values().forEach(page -> page.forEachFree(action));
    }
}
