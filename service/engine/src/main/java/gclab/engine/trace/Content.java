package gclab.engine.trace;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Encoded changes. Of a large segment's only the first are ready at once, and the rest inflate while those are read. */
final class Content {
    private static final int LEAST_AT_ONCE = 2 << 20;

    final byte[] bytes;
    final int length;

    /** How many of the bytes may be read without waiting. */
    final int ready;

    private final CompletableFuture<?> rest;

    Content(byte[] bytes, int length) {
        this(bytes, length, length, CompletableFuture.completedFuture(null));
    }

    private Content(byte[] bytes, int length, int ready, CompletableFuture<?> rest) {
        this.bytes = bytes;
        this.length = length;
        this.ready = ready;
        this.rest = rest;
    }

    static Content inflate(byte[] sealed, int from, int length) {
        Inflater inflater = new Inflater();
        inflater.setInput(sealed, from, sealed.length - from);
        // The spare byte lets the inflater read on to the checksum.
        byte[] bytes = new byte[length + 1];
        int first = Math.max(LEAST_AT_ONCE, length / 5);
        if (first >= length) {
            finish(inflater, bytes, 0);
            return new Content(bytes, length);
        }
        CorruptTrace.unless(inflate(inflater, bytes, 0, first) == first, "its length is wrong");
        return new Content(bytes, length, first, CompletableFuture.runAsync(() -> finish(inflater, bytes, first)));
    }

    /** Waits until all the bytes are ready and their checksum has been found right. */
    void awaitAll() {
        try {
            rest.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof CorruptTrace corrupt ? corrupt : e;
        }
    }

    private static void finish(Inflater inflater, byte[] bytes, int from) {
        try {
            int end = from + inflate(inflater, bytes, from, bytes.length - from);
            CorruptTrace.unless(end == bytes.length - 1 && inflater.finished(), "its length is wrong");
        } finally {
            inflater.end();
        }
    }

    private static int inflate(Inflater inflater, byte[] bytes, int from, int most) {
        try {
            return inflater.inflate(bytes, from, most);
        } catch (DataFormatException e) {
            throw new CorruptTrace("it does not decompress");
        }
    }
}
