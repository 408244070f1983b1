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
public record History(long from, List<Event> events) {
    /** Searches a segment up to a step, and keeps the last so many events that it finds. */
    public static History of(String id, Segment segment, long to, int most) {
        LongArrayList steps = new LongArrayList();
        Predicate<Item> sought = Item.withId(id);
        for (Replay scout = Replay.open(segment); scout.hasNext() && scout.step() < to; ) {
            if (scout.nextConcerns(sought)) {
                steps.add(scout.step());
            }
        }
        if (steps.isEmpty()) {
            return new History(segment.baseStep() + 1, List.of());
        }
        int first = Math.max(0, steps.size() - most);
        List<Event> events = new ArrayList<>();
        Replay replay = Replay.open(segment);
        for (int i = first; i < steps.size(); i++) {
            replay.seek(steps.get(i) - 1);
            events.add(replay.next());
        }
        return new History(1 + (first == 0 ? segment.baseStep() : steps.get(first - 1)), events);
    }
}
