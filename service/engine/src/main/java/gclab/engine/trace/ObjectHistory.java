package gclab.engine.trace;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * What one segment says of one object: the latest steps that allocate it, free it or name it in their sentence.
 *
 * @param from the first step of the stretch that was searched
 */
public record ObjectHistory(long from, List<Event> events) {
    /** Searches a replay that has just been opened, up to a step, and keeps the last so many events that it finds. */
    public static ObjectHistory of(String id, Replay replay, long to, int most) {
        long base = replay.step();
        LongArrayList steps = new LongArrayList();
        Predicate<Item> sought = Item.withId(id);
        while (replay.hasNext() && replay.step() < to) {
            if (replay.nextConcerns(sought)) {
                steps.add(replay.step());
            }
        }
        if (steps.isEmpty()) {
            return new ObjectHistory(base + 1, List.of());
        }
        int first = Math.max(0, steps.size() - most);
        List<Event> events = new ArrayList<>();
        replay.rewind();
        for (int i = first; i < steps.size(); i++) {
            replay.seek(steps.get(i) - 1);
            events.add(replay.next());
        }
        return new ObjectHistory(1 + (first == 0 ? base : steps.get(first - 1)), events);
    }
}
