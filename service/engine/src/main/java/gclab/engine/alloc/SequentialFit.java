package gclab.engine.alloc;

import gclab.engine.alloc.AllocatorOptions.Fit;
import gclab.engine.model.Chunk;
import gclab.engine.option.Option;
import gclab.engine.trace.Cue;
import gclab.engine.trace.Op;
import gclab.engine.world.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One free list, searched for the first, best, worst or next fit. */
final class SequentialFit extends ListAllocator {
    private static final Cue FOUND = Cue.Kind.VISIT.at(
            "search", "For {n unit}, {s} fit looks at {n chunk} and picks the one of size {n} at {n}");
    private static final Cue MISSED =
            Cue.Kind.VISIT.at("no-room", "For {n unit}, {s} fit looks at {n chunk}, and none is large enough");

    static String listing(Fit fit) {
        String choice = switch (fit) {
            case FIRST -> "the first chunk on Free that holds n";
            case BEST -> "the smallest chunk on Free that holds n";
            case WORST -> "the largest on Free, if it holds n";
            case NEXT -> "the first from rover on that holds n";
        };
        return "allocate(n):\n  c = " + choice + " @search\n" + """
                  if there is none: no room @no-room
                  cut n units from c; its rest keeps its place
                """;
    }

    private final Fit fit;
    private final String name;

    SequentialFit(World world, ChunkTrace trace, List<Chunk> free) {
        super(
                world,
                new FreeList(
                        trace,
                        world.options.get(AllocatorOptions.FREE_ORDER),
                        world.options.get(AllocatorOptions.COALESCE)));
        fit = world.options.get(AllocatorOptions.FIT);
        name = Option.plain(fit).toString();
        if (fit == Fit.BEST) {
            list.indexBySize();
        }
        list.begin(free);
    }

    @Override
    public long take(long size) {
        Hole hole = choose(size);
        world.search.lookedAt(lookedAtToFind(hole));
        if (hole == null) {
            world.trace.step(MISSED, name, size, world.search.looked, 0, 0);
            return Space.NO_ROOM;
        }
        world.trace.step(FOUND, name, size, world.search.looked, hole.size, hole.address);
        list.rover = fit == Fit.NEXT ? hole : null;
        long address = split(hole, size);
        showRover();
        return address;
    }

    private @Nullable Hole choose(long size) {
        HoleTree holes = list.holes;
        return switch (fit) {
            case FIRST -> holes.first(size);
            case BEST -> list.smallest(size);
            case WORST -> holes.first(Math.max(size, holes.largest()));
            case NEXT -> {
                Hole rover = list.rover;
                Hole ahead = rover == null || rover.size >= size ? rover : holes.after(rover, size);
                yield ahead != null ? ahead : holes.first(size);
            }
        };
    }

    /** Best and worst fit must see the whole list. The others stop at the chunk they take. */
    private int lookedAtToFind(@Nullable Hole hole) {
        HoleTree holes = list.holes;
        if (hole == null || fit == Fit.BEST || fit == Fit.WORST) {
            return holes.count();
        }
        int from = list.rover == null ? 0 : holes.position(list.rover);
        int passed = holes.position(hole) - from;
        return (passed < 0 ? passed + holes.count() : passed) + 1;
    }

    @Override
    public long release(long address, long size) {
        long merged = super.release(address, size);
        showRover();
        return merged;
    }

    private void showRover() {
        if (fit == Fit.NEXT) {
            world.trace.pointer("rover", list.rover == null ? Op.ABSENT : list.rover.address);
        }
    }
}
