package gclab.engine.trace;

import java.util.NoSuchElementException;
import java.util.function.Predicate;

/** Plays one segment forwards from its keyframe. Any method may throw {@link CorruptTrace}. */
public final class Replay {
    private static final int FREE_FIELDS = 1 << 12;

    /** A segment has about this many bytes for each object, or more. Guessing how many spares the table its growth. */
    private static final int BYTES_AN_OBJECT = 56;

    private static final int MOST_OBJECTS_GUESSED = 1 << 18;

    private final Segment segment;
    private final Envelope envelope;
    private final Runnable beforeLargeArrays;
    private Picture picture;
    private Steps steps;
    private long step;

    private Replay(Segment segment, long step, Runnable beforeLargeArrays) {
        this.segment = segment;
        this.envelope = Envelope.open(segment.data());
        this.beforeLargeArrays = beforeLargeArrays;
        rewind();
        seek(step);
        envelope.content().awaitAll();
    }

    /** Opens the segment at its base step. */
    public static Replay open(Segment segment) {
        return open(segment, () -> {});
    }

    /**
     * A few bytes can allocate an array of millions of fields. The action runs before each allocation that takes the
     * replay's memory beyond what {@link #plainBytes} suggests, and may wait or throw.
     */
    public static Replay open(Segment segment, Runnable beforeLargeArrays) {
        return open(segment, segment.baseStep(), beforeLargeArrays);
    }

    /** Opens the segment at one of its steps. That is quicker than a seek afterwards, since it plays as it inflates. */
    public static Replay open(Segment segment, long step, Runnable beforeLargeArrays) {
        return new Replay(segment, step, beforeLargeArrays);
    }

    /** The segment's size before compression, which is a fair measure of what a replay of it holds in memory. */
    public static int plainBytes(Segment segment) {
        return Envelope.contentLength(segment.data());
    }

    /** Goes back to the base step. The old picture is dropped first, since two of the largest would not fit in memory. */
    void rewind() {
        int bytes = envelope.content().length;
        int objects = Math.min(bytes / BYTES_AN_OBJECT, MOST_OBJECTS_GUESSED);
        picture = new Picture(objects, (long) bytes + FREE_FIELDS, beforeLargeArrays);
        steps = new Steps(envelope.content(), picture);
        step = segment.baseStep();
        steps.playKeyframe();
    }

    public long step() {
        return step;
    }

    /** The state after the present step. It changes as the replay goes on, and {@link #seekStatement} may replace it. */
    public Picture picture() {
        return picture;
    }

    public boolean hasNext() {
        return step < segment.lastStep();
    }

    public Event next() {
        if (!hasNext()) {
            throw new NoSuchElementException("The segment ends at step " + step);
        }
        Describer describer = new Describer(picture, steps.operands);
        Steps.Defined cue = steps.playStep(describer::addChange);
        String text = describer.text(cue.sentence());
        long listingLine = picture.listingLine == Op.ABSENT ? cue.listingLine() : picture.listingLine;
        return new Event(
                ++step,
                cue.kind(),
                text,
                picture.line,
                listingLine == Op.ABSENT ? null : (int) listingLine,
                picture.statement,
                picture.phase,
                describer.objects,
                envelope.snapshots(),
                describer.changes);
    }

    /** Takes the next step, and tells whether it allocates or frees such an object, or names one in its sentence. */
    boolean nextConcerns(Predicate<Item> sought) {
        Operands in = steps.operands;
        boolean[] found = {false};
        Op.Type[] blanks = steps.playStep(op ->
                        found[0] |= (op == Op.ALLOCATE || op == Op.FREE) && sought.test(picture.item(in.numbers[0])))
                .blanks();
        step++;
        for (int i = 0; i < blanks.length; i++) {
            Item named = switch (blanks[i]) {
                case OBJECT -> picture.item(in.numbers[i]);
                case VALUE -> in.target(i);
                default -> null;
            };
            found[0] |= named != null && sought.test(named);
        }
        return found[0];
    }

    /** Goes forwards to the state after a step of this segment. */
    public void seek(long target) {
        if (target < step || target > segment.lastStep()) {
            throw new IllegalArgumentException("Step " + target + " is not ahead in this segment");
        }
        for (; step < target; step++) {
            steps.playStep(null);
        }
    }

    /** Goes forwards to the last step taken before a later statement began. */
    public void seekStatement(long statement) {
        while (hasNext()) {
            long last = step;
            seek(last + 1);
            if (picture.statement > statement) {
                rewind();
                seek(last);
                return;
            }
        }
    }
}
