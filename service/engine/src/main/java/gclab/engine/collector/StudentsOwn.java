package gclab.engine.collector;

import gclab.engine.alloc.Space;
import gclab.engine.model.Chunk;
import gclab.engine.world.World;
import java.util.function.Consumer;

/** A manager that a student wrote. It places every object itself, and its free space is its own secret. */
abstract class StudentsOwn implements Collector, Space {
    final World world;

    StudentsOwn(World world) {
        this.world = world;
    }

    @Override
    public abstract long take(long size);

    /** The source has already collected if it wanted to. */
    @Override
    public long makeRoomAndTake(long size) {
        return NO_ROOM;
    }

    @Override
    public boolean allocatesLayout() {
        return true;
    }

    @Override
    public Space heap() {
        return this;
    }

    @Override
    public Chunk bounds() {
        return new Chunk(0, world.layout.size());
    }

    @Override
    public long freeUnits() {
        return 0;
    }

    @Override
    public long idleUnits() {
        return world.layout.size() - world.memory.used();
    }

    @Override
    public void forEachFree(Consumer<Chunk> action) {}
}
